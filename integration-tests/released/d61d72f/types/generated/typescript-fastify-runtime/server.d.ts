import { FastifyCorsOptions } from "@fastify/cors";
import { Api, Closable, CommonAppOptions, CommonRouterOptions, ErrorOptions, Input, Listening, Responder, Result, SecurityHandlersFor, SecurityOption } from "../typescript-common-runtime/server.js";
import { FastifyInstance, FastifyPluginAsync, FastifyReply, FastifyRequest, FastifyServerOptions, HookHandlerDoneFunction, RouteHandler } from "fastify";
import { ListenOptions } from "node:net";
export * from "../typescript-common-runtime/public.js";

type Handler<Parts, Responses> = (input: Input<Parts>, respond: Responder<Responses>, request: FastifyRequest, reply: FastifyReply) => Result<Responses> | Promise<Result<Responses>>;
type SecurityHandlers<Schemes, Principals> = SecurityHandlersFor<Schemes, Principals, FastifyRequest>;
type Hook = (this: FastifyInstance, request: FastifyRequest, reply: FastifyReply, done: HookHandlerDoneFunction) => unknown;
type RouterOptions = CommonRouterOptions<Hook>;
type SecuredRouterOptions<Handlers, Needed extends keyof Handlers = keyof Handlers> = Omit<RouterOptions, "security"> & SecurityOption<Handlers, Needed>;
type Router = FastifyPluginAsync;
declare function buildRouter(api: Api, implementation: object, options?: RouterOptions): Router;
interface AppOptions extends CommonAppOptions<FastifyRequest> {
  readonly router: Router | readonly Router[];
  readonly middleware?: readonly Hook[] | undefined;
  readonly cors?: FastifyCorsOptions | "disabled" | undefined;
  readonly fastify?: FastifyServerOptions | undefined;
  readonly notFoundHandler?: RouteHandler | undefined;
}
interface BootstrapOptions extends AppOptions {
  readonly port?: number | ListenOptions | undefined;
}
interface RunningServer extends Listening, Closable {
  readonly app: FastifyInstance;
}
declare function bootstrap(options: BootstrapOptions): Promise<RunningServer>;
declare function createApp(options: AppOptions): FastifyInstance;
type ProblemOptions = ErrorOptions<FastifyRequest>;
declare function answerProblems(options?: ProblemOptions): FastifyPluginAsync;
export { type AppOptions, type BootstrapOptions, type Handler, type ProblemOptions, type Router, type RouterOptions, type RunningServer, type SecuredRouterOptions, type SecurityHandlers, answerProblems, bootstrap, buildRouter, createApp };