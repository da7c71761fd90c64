import type { ExpressionSource } from "@routewright/typescript-common-runtime/wire"
import type { CallOptions, CommonOptions, OutgoingRequest } from "../types.ts"

/** A sender's URL is whole, and its redirects are never followed. */
type Fixed = "baseUrl" | "redirect"

/** Gives the headers that sign a request. `body` holds the very bytes that will be sent. */
export type Sign<Signature = Readonly<Record<string, string>>> = (
  body: Uint8Array<ArrayBuffer>,
  request: OutgoingRequest,
) => Signature | PromiseLike<Signature>

/** A sender's input in which the headers that `sign` gives are optional. */
export type SignedBy<Input extends { headers: object }, Signature> = [keyof Signature] extends [never]
  ? Input
  : WithHeaders<Input, Optional<Input["headers"], Lowercase<keyof Signature & string>>>

type Optional<Headers, Names extends string> =
  Lowercase<string> extends Names ? Partial<Headers> : Omit<Headers, Names> & Partial<Headers>

type WithHeaders<Input, Headers> = Input extends unknown
  ? Omit<Input, "headers"> & (object extends Headers ? { headers?: Headers } : { headers: Headers })
  : never

export interface CommonSenderOptions extends Omit<CommonOptions, Fixed> {
  /**
   * Whether a request may go to this URL. Subscribers choose the URL, so unless this refuses it, they can
   * reach whatever your server can. It is called before each attempt, and only `true` allows the request.
   */
  allowUrl: (url: URL) => boolean | PromiseLike<boolean>
  sign?: Sign | undefined
}

export interface SendOptions extends Omit<CallOptions, Fixed> {
  /** Replaces the common `sign` for this call, as for a subscriber's own secret. */
  sign?: Sign | undefined
}

/** The request that asked for a callback, and the response to it. */
export type CallbackSource = ExpressionSource
