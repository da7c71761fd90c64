import type { RouterContext } from "@koa/router"
import type {
  CommonRouterOptions,
  Input,
  Responder,
  Result,
  SecurityHandlersFor,
  SecurityOption,
} from "@routewright/typescript-common-runtime/server"
import type { Next } from "koa"

export type Handler<Parts, Responses> = (
  input: Input<Parts>,
  respond: Responder<Responses>,
  ctx: RouterContext,
  next: Next,
) => Result<Responses> | Promise<Result<Responses>>

export type SecurityHandlers<Schemes, Principals> = SecurityHandlersFor<Schemes, Principals, RouterContext>

export type RouterMiddleware = (ctx: RouterContext, next: Next) => unknown

export type RouterOptions = CommonRouterOptions<RouterMiddleware>

/** The options of a router whose operations use the schemes named by `Needed`. */
export type SecuredRouterOptions<Handlers, Needed extends keyof Handlers = keyof Handlers> = Omit<
  RouterOptions,
  "security"
> &
  SecurityOption<Handlers, Needed>
