import { Api, Closable, CommonAppOptions, CommonRouterOptions, ErrorOptions, Input, Listening, Responder, Result, SecurityHandlersFor, SecurityOption } from "../typescript-common-runtime/server.js";
import { Context, Env, Env as Env$1, ErrorHandler, Hono, MiddlewareHandler, NotFoundHandler } from "hono";
import { cors } from "hono/cors";
import { ListenOptions } from "node:net";
export * from "../typescript-common-runtime/public.js";

type Handler<Parts, Responses, E extends Env$1 = Env$1> = (input: Input<Parts>, respond: Responder<Responses>, c: Context<E>) => Result<Responses> | Promise<Result<Responses>>;
type SecurityHandlers<Schemes, Principals, E extends Env$1 = Env$1> = SecurityHandlersFor<Schemes, Principals, Context<E>>;
type RouterOptions<E extends Env$1 = Env$1> = CommonRouterOptions<MiddlewareHandler<E>>;
type SecuredRouterOptions<Handlers, Needed extends keyof Handlers = keyof Handlers, E extends Env$1 = Env$1> = Omit<RouterOptions<E>, "security"> & SecurityOption<Handlers, Needed>;
type Router<E extends Env$1 = Env$1> = Hono<E>;
declare function buildRouter<E extends Env$1 = Env$1>(api: Api, implementation: object, options?: RouterOptions<E>): Router<E>;
type CorsOptions = NonNullable<Parameters<typeof cors>[0]>;
interface AppOptions<E extends Env$1 = Env$1> extends CommonAppOptions<Context<E>> {
  readonly router: Router<E> | readonly Router<E>[];
  readonly middleware?: readonly MiddlewareHandler<E>[] | undefined;
  readonly cors?: CorsOptions | "disabled" | undefined;
  readonly notFoundHandler?: NotFoundHandler<E> | undefined;
}
interface BootstrapOptions<E extends Env$1 = Env$1> extends AppOptions<E> {
  readonly port?: number | ListenOptions | undefined;
}
interface RunningServer<E extends Env$1 = Env$1> extends Listening, Closable {
  readonly app: Hono<E>;
}
declare function bootstrap<E extends Env$1 = Env$1>(options: BootstrapOptions<E>): Promise<RunningServer<E>>;
declare function createApp<E extends Env$1 = Env$1>(options: AppOptions<E>): Hono<E>;
type ProblemOptions<E extends Env$1 = Env$1> = ErrorOptions<Context<E>>;
interface ProblemHandlers<E extends Env$1 = Env$1> {
  readonly onError: ErrorHandler<E>;
  readonly notFound: NotFoundHandler<E>;
}
declare function answerProblems<E extends Env$1 = Env$1>(options?: ProblemOptions<E>): ProblemHandlers<E>;
export { type AppOptions, type BootstrapOptions, type Env, type Handler, type ProblemHandlers, type ProblemOptions, type Router, type RouterOptions, type RunningServer, type SecuredRouterOptions, type SecurityHandlers, answerProblems, bootstrap, buildRouter, createApp };