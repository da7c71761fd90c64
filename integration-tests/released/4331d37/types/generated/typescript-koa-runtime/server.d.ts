import { Api, Api as Api$1, BasicCredential, BinaryBody, CommonRouterOptions, Input, Items, Limits, Listening, OperationInfo, Operations, Responder, Responder as Responder$1, Result, Routes, Secured, SecurityHandlersFor, SecurityOption, SecuritySchemes, ServerSentEvent, SkipResponse } from "../typescript-common-runtime/server.js";
import { Options } from "@koa/cors";
import Koa, { Middleware, Next } from "koa";
import KoaRouter, { RouterContext } from "@koa/router";
import { ListenOptions } from "node:net";

type Handler<Parts, Responses> = (input: Input<Parts>, respond: Responder$1<Responses>, ctx: RouterContext, next: Next) => Result<Responses> | Promise<Result<Responses>>;
type SecurityHandlers<Schemes, Principals> = SecurityHandlersFor<Schemes, Principals, RouterContext>;
type RouterMiddleware = (ctx: RouterContext, next: Next) => unknown;
type RouterOptions = CommonRouterOptions<RouterMiddleware>;
type SecuredRouterOptions<Handlers, Needed extends keyof Handlers = keyof Handlers> = Omit<RouterOptions, "security"> & SecurityOption<Handlers, Needed>;
type Router = KoaRouter;
declare function buildRouter(api: Api$1, implementation: object, options?: RouterOptions): Router;
interface BootstrapOptions {
  readonly router: Router | readonly Router[];
  readonly port?: number | ListenOptions | undefined;
  readonly middleware?: readonly Middleware[] | undefined;
  readonly cors?: Options | "disabled" | undefined;
  readonly body?: object | "disabled" | undefined;
}
interface RunningServer extends Listening {
  readonly app: Koa;
}
declare function bootstrap(options: BootstrapOptions): Promise<RunningServer>;
export { type Api, type BasicCredential, type BinaryBody, type BootstrapOptions, type Handler, type Items, type Limits, type OperationInfo, type Operations, type Responder, type Router, type RouterOptions, type Routes, type RunningServer, type Secured, type SecuredRouterOptions, type SecurityHandlers, type SecuritySchemes, type ServerSentEvent, SkipResponse, bootstrap, buildRouter };