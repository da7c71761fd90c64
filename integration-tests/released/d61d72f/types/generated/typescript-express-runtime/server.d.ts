import { Api, Closable, CommonAppOptions, CommonRouterOptions, ErrorOptions, Input, Listening, Responder, Result, SecurityHandlersFor, SecurityOption } from "../typescript-common-runtime/server.js";
import { CorsOptions, CorsOptionsDelegate } from "cors";
import express, { ErrorRequestHandler, Express, NextFunction, Request, RequestHandler, Response, Router, Router as Router$1 } from "express";
import { ListenOptions } from "node:net";
export * from "../typescript-common-runtime/public.js";

type JsonOptions = NonNullable<Parameters<typeof express.json>[0]>;
interface Parsers {
  readonly json?: JsonOptions;
  readonly text?: Parameters<typeof express.text>[0];
  readonly urlencoded?: Parameters<typeof express.urlencoded>[0];
}
interface AppOptions extends CommonAppOptions<Request> {
  readonly router: Router$1 | readonly Router$1[];
  readonly middleware?: readonly RequestHandler[] | undefined;
  readonly cors?: CorsOptions | CorsOptionsDelegate<Request> | "disabled" | undefined;
  readonly body?: JsonOptions | Parsers | "disabled" | undefined;
  readonly errorHandler?: ErrorRequestHandler | undefined;
  readonly notFoundHandler?: RequestHandler | undefined;
}
interface BootstrapOptions extends AppOptions {
  readonly port?: number | ListenOptions | undefined;
}
interface RunningServer extends Listening, Closable {
  readonly app: Express;
}
declare function bootstrap(options: BootstrapOptions): Promise<RunningServer>;
declare function createApp(options: AppOptions): Express;
type ProblemOptions = ErrorOptions<Request>;
declare function answerProblems(options?: ProblemOptions): [RequestHandler, ErrorRequestHandler];
type Handler<Parts, Responses> = (input: Input<Parts>, respond: Responder<Responses>, req: Request, res: Response, next: NextFunction) => Result<Responses> | Promise<Result<Responses>>;
type SecurityHandlers<Schemes, Principals> = SecurityHandlersFor<Schemes, Principals, Request>;
type RouterOptions = CommonRouterOptions<RequestHandler>;
type SecuredRouterOptions<Handlers, Needed extends keyof Handlers = keyof Handlers> = Omit<RouterOptions, "security"> & SecurityOption<Handlers, Needed>;
declare function buildRouter(api: Api, implementation: object, options?: RouterOptions): Router$1;
export { type AppOptions, type BootstrapOptions, type Handler, type ProblemOptions, type Router, type RouterOptions, type RunningServer, type SecuredRouterOptions, type SecurityHandlers, answerProblems, bootstrap, buildRouter, createApp };