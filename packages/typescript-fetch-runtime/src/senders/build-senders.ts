import { allFeatures } from "../all-features.ts"
import type { Abilities } from "../call.ts"
import type { Api } from "../descriptor.ts"
import { InvalidRequestError } from "../errors.ts"
import { origins } from "../origins.ts"
import { resolve } from "../request/base-url.ts"
import { whileBuilding } from "../request/refusal.ts"
import { send } from "../send.ts"
import type { AnyInput } from "../types.ts"
import { callbackUrl } from "./callback-url.ts"
import { signing } from "./signing.ts"
import type { CallbackSource, CommonSenderOptions, SendOptions } from "./types.ts"

type Destination = string | URL | CallbackSource

/** Tighter defaults than a client's, since a subscriber is untrusted and may answer slowly or without end. */
const TIMEOUT = 30_000
const LONGEST_ANSWER = 1_048_576

/** Makes a sender of each webhook and callback. `Senders` is the generated interface that describes them. */
export function buildSenders<Senders>(api: Api, given: CommonSenderOptions): Senders {
  if (typeof given?.allowUrl !== "function") {
    throw new TypeError("createSenders needs allowUrl, a function that says whether a URL may be called")
  }
  const { allowUrl, sign: commonSign, timeout = TIMEOUT, ...rest } = given
  const { body = LONGEST_ANSWER, item = LONGEST_ANSWER } = rest.limits ?? {}
  const options = { ...rest, timeout, limits: { ...rest.limits, body, item } }
  const abilities: Abilities = Object.assign({}, ...allFeatures())

  const senders = Object.entries(api.operations).map(([key, operation]) => {
    const { operationId = key } = operation
    const sender = async (
      to: Destination,
      input: AnyInput = {},
      { sign = commonSign, ...own }: SendOptions = {},
    ) => {
      const url = whileBuilding(operationId, () => urlOf(to, operation.path))
      const check = async (final: URL) => {
        if ((await allowUrl(new URL(final))) === true) return
        throw new InvalidRequestError(operationId, "allowUrl did not allow the URL")
      }
      const headersToSign: string[] = []
      const receiver = {
        url,
        check,
        redirectAdvice: ", which a sender never follows",
        headersToSign: sign && headersToSign,
      }
      const middleware = [...(own.middleware ?? []), ...(sign ? [signing(sign, headersToSign)] : [])]
      const callOptions = { ...own, middleware, redirect: "manual" } as const
      return send({ api, key, operationId, operation, abilities, options, callOptions, receiver }, input)
    }
    origins.set(sender, { operationId, operation })
    return [key, sender]
  })
  return Object.fromEntries(senders)
}

function urlOf(to: Destination, template: string): URL {
  const url = resolve(typeof to === "object" && "request" in to ? callbackUrl(template, to) : to, undefined)
  if (!url || !/^https?:$/.test(url.protocol))
    throw new TypeError("the URL must be absolute, and HTTP or HTTPS")
  if (url.username || url.password) throw new TypeError("the URL must not hold credentials")
  return url
}
