import type {
  CommonRouterOptions,
  Input,
  Responder,
  Result,
  SecurityHandlersFor,
  SecurityOption,
} from "@routewright/typescript-common-runtime/server"
import type { NextFunction, Request, RequestHandler, Response } from "express"

export type Handler<Parts, Responses> = (
  input: Input<Parts>,
  respond: Responder<Responses>,
  req: Request,
  res: Response,
  next: NextFunction,
) => Result<Responses> | Promise<Result<Responses>>

export type SecurityHandlers<Schemes, Principals> = SecurityHandlersFor<Schemes, Principals, Request>

export type RouterOptions = CommonRouterOptions<RequestHandler>

/** The options of a router whose operations use the schemes named by `Needed`. */
export type SecuredRouterOptions<Handlers, Needed extends keyof Handlers = keyof Handlers> = Omit<
  RouterOptions,
  "security"
> &
  SecurityOption<Handlers, Needed>
