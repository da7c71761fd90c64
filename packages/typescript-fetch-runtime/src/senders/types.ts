import type { ExpressionSource } from "@routewright/typescript-common-runtime/wire"
import type { CallOptions, CommonOptions, OutgoingRequest } from "../types.ts"

/** A sender's URL is whole, and its redirects are never followed. */
type Fixed = "baseUrl" | "redirect"

export interface CommonSenderOptions extends Omit<CommonOptions, Fixed> {
  /**
   * Whether a request may go to this URL. Somebody else chose it, so unless this refuses them, they can reach
   * whatever your server can. It is asked before each attempt, and only `true` allows.
   */
  allowUrl: (url: URL) => boolean | PromiseLike<boolean>
  /** Gives the headers that sign a request. `body` holds the very bytes that will be sent. */
  sign?:
    | ((
        body: Uint8Array<ArrayBuffer>,
        request: OutgoingRequest,
      ) => Readonly<Record<string, string>> | PromiseLike<Readonly<Record<string, string>>>)
    | undefined
}

export interface SendOptions extends Omit<CallOptions, Fixed> {
  /** Replaces that of the senders, as for a subscriber's own secret. */
  sign?: CommonSenderOptions["sign"]
}

/** The request that asked for a callback, and the response to it. */
export type CallbackSource = ExpressionSource
