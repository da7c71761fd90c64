import { Api, Api as Api$1, BasicCredential, BinaryBody, CommonRouterOptions, Input, Items, Limits, Listening, OperationInfo, Operations, Responder, Responder as Responder$1, Result, Routes, Secured, SecurityHandlersFor, SecurityOption, SecuritySchemes, ServerSentEvent, SkipResponse } from "../typescript-common-runtime/server.js";
import { CorsOptions, CorsOptionsDelegate } from "cors";
import express, { ErrorRequestHandler, Express, NextFunction, Request, RequestHandler, Response, Router, Router as Router$1 } from "express";
import { ListenOptions } from "node:net";

type JsonOptions = NonNullable<Parameters<typeof express.json>[0]>;
interface Parsers {
  readonly json?: JsonOptions;
  readonly text?: Parameters<typeof express.text>[0];
  readonly urlencoded?: Parameters<typeof express.urlencoded>[0];
}
interface BootstrapOptions {
  readonly router: Router$1 | readonly Router$1[];
  readonly port?: number | ListenOptions | undefined;
  readonly middleware?: readonly RequestHandler[] | undefined;
  readonly cors?: CorsOptions | CorsOptionsDelegate<Request> | "disabled" | undefined;
  readonly body?: JsonOptions | Parsers | "disabled" | undefined;
  readonly errorHandler?: ErrorRequestHandler | undefined;
  readonly notFoundHandler?: RequestHandler | undefined;
}
interface RunningServer extends Listening {
  readonly app: Express;
}
declare function bootstrap(options: BootstrapOptions): Promise<RunningServer>;
type Handler<Parts, Responses> = (input: Input<Parts>, respond: Responder$1<Responses>, req: Request, res: Response, next: NextFunction) => Result<Responses> | Promise<Result<Responses>>;
type SecurityHandlers<Schemes, Principals> = SecurityHandlersFor<Schemes, Principals, Request>;
type RouterOptions = CommonRouterOptions<RequestHandler>;
type SecuredRouterOptions<Handlers, Needed extends keyof Handlers = keyof Handlers> = Omit<RouterOptions, "security"> & SecurityOption<Handlers, Needed>;
declare function buildRouter(api: Api$1, implementation: object, options?: RouterOptions): Router$1;
export { type Api, type BasicCredential, type BinaryBody, type BootstrapOptions, type Handler, type Items, type Limits, type OperationInfo, type Operations, type Responder, type Router, type RouterOptions, type Routes, type RunningServer, type Secured, type SecuredRouterOptions, type SecurityHandlers, type SecuritySchemes, type ServerSentEvent, SkipResponse, bootstrap, buildRouter };