import type {
  Input,
  Responder,
  Result,
  SecurityHandlersFor,
} from "@routewright/typescript-common-runtime/server"

/**
 * A handler gets the `Request` as its third argument. That has no type here, so that a handler which is written
 * for any framework fits.
 */
export type Handler<Parts, Responses> = (
  input: Input<Parts>,
  respond: Responder<Responses>,
  ...native: never[]
) => Result<Responses> | Promise<Result<Responses>>

export type SecurityHandlers<Schemes, Principals> = SecurityHandlersFor<Schemes, Principals, Request>
