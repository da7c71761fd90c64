import type {
  CommonRouterOptions,
  Input,
  Responder,
  Result,
  SecurityHandlersFor,
  SecurityOption,
} from "@routewright/typescript-common-runtime/server"
import type { FastifyInstance, FastifyReply, FastifyRequest, HookHandlerDoneFunction } from "fastify"

export type Handler<Parts, Responses> = (
  input: Input<Parts>,
  respond: Responder<Responses>,
  request: FastifyRequest,
  reply: FastifyReply,
) => Result<Responses> | Promise<Result<Responses>>

export type SecurityHandlers<Schemes, Principals> = SecurityHandlersFor<Schemes, Principals, FastifyRequest>

/** Returns a promise or calls `done`, as Fastify's `onRequest` and `preHandler` hooks do. */
export type Hook = (
  this: FastifyInstance,
  request: FastifyRequest,
  reply: FastifyReply,
  done: HookHandlerDoneFunction,
) => unknown

export type RouterOptions = CommonRouterOptions<Hook>

/** The options of a router whose operations use the schemes named by `Needed`. */
export type SecuredRouterOptions<Handlers, Needed extends keyof Handlers = keyof Handlers> = Omit<
  RouterOptions,
  "security"
> &
  SecurityOption<Handlers, Needed>
