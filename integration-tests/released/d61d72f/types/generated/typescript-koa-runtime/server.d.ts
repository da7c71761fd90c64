import { Options } from "@koa/cors";
import KoaRouter, { RouterContext } from "@koa/router";
import { Api, Closable, CommonAppOptions, CommonRouterOptions, ErrorOptions, Input, Listening, Responder, Result, SecurityHandlersFor, SecurityOption } from "../typescript-common-runtime/server.js";
import Koa, { Context, Middleware, Next } from "koa";
import { ListenOptions } from "node:net";
export * from "../typescript-common-runtime/public.js";

type Handler<Parts, Responses> = (input: Input<Parts>, respond: Responder<Responses>, ctx: RouterContext, next: Next) => Result<Responses> | Promise<Result<Responses>>;
type SecurityHandlers<Schemes, Principals> = SecurityHandlersFor<Schemes, Principals, RouterContext>;
type RouterMiddleware = (ctx: RouterContext, next: Next) => unknown;
type RouterOptions = CommonRouterOptions<RouterMiddleware>;
type SecuredRouterOptions<Handlers, Needed extends keyof Handlers = keyof Handlers> = Omit<RouterOptions, "security"> & SecurityOption<Handlers, Needed>;
type Router = KoaRouter;
declare function buildRouter(api: Api, implementation: object, options?: RouterOptions): Router;
interface AppOptions extends CommonAppOptions<Context> {
  readonly router: Router | readonly Router[];
  readonly middleware?: readonly Middleware[] | undefined;
  readonly cors?: Options | "disabled" | undefined;
  readonly body?: object | "disabled" | undefined;
  readonly notFoundHandler?: Middleware | undefined;
}
interface BootstrapOptions extends AppOptions {
  readonly port?: number | ListenOptions | undefined;
}
interface RunningServer extends Listening, Closable {
  readonly app: Koa;
}
declare function bootstrap(options: BootstrapOptions): Promise<RunningServer>;
declare function createApp(options: AppOptions): Koa;
type ProblemOptions = ErrorOptions<Context>;
declare function answerProblems(options?: ProblemOptions): Middleware;
export { type AppOptions, type BootstrapOptions, type Handler, type ProblemOptions, type Router, type RouterOptions, type RunningServer, type SecuredRouterOptions, type SecurityHandlers, answerProblems, bootstrap, buildRouter, createApp };