import type {
  CommonRouterOptions,
  Input,
  Responder,
  Result,
  SecurityHandlersFor,
  SecurityOption,
} from "@routewright/typescript-common-runtime/server"
import type { Context, Env, MiddlewareHandler } from "hono"

export type Handler<Parts, Responses, E extends Env = Env> = (
  input: Input<Parts>,
  respond: Responder<Responses>,
  c: Context<E>,
) => Result<Responses> | Promise<Result<Responses>>

export type SecurityHandlers<Schemes, Principals, E extends Env = Env> = SecurityHandlersFor<
  Schemes,
  Principals,
  Context<E>
>

export type RouterOptions<E extends Env = Env> = CommonRouterOptions<MiddlewareHandler<E>>

/** The options of a router whose operations use the schemes named by `Needed`. */
export type SecuredRouterOptions<
  Handlers,
  Needed extends keyof Handlers = keyof Handlers,
  E extends Env = Env,
> = Omit<RouterOptions<E>, "security"> & SecurityOption<Handlers, Needed>
