import type { Api } from "../descriptor.ts"
import { resolve } from "../request/base-url.ts"
import { setHeader } from "../request/parameters.ts"
import { whileBuilding } from "../request/refusal.ts"
import { createJudges } from "../schemas.ts"
import { send } from "../send.ts"
import type { AnyInput, Middleware } from "../types.ts"
import { callbackUrl } from "./callback-url.ts"
import type { CallbackSource, CommonSenderOptions, SendOptions } from "./types.ts"

type Destination = string | URL | CallbackSource

/** Whoever receives is a stranger, and may answer slowly or without end. */
const TIMEOUT = 30_000
const LONGEST_ANSWER = 1024 * 1024

/** Makes a sender of each webhook and callback. `Senders` is the generated interface that describes them. */
export function buildSenders<Senders>(api: Api, given: CommonSenderOptions): Senders {
  if (typeof given?.allowUrl !== "function") {
    throw new TypeError("createSenders needs allowUrl, a function that says whether a URL may be called")
  }
  const { allowUrl: allows, sign: commonSign, timeout = TIMEOUT, ...rest } = given
  const { body = LONGEST_ANSWER, item = LONGEST_ANSWER } = rest.limits ?? {}
  const options = { ...rest, timeout, limits: { ...rest.limits, body, item } }
  const judges = createJudges(api, true)

  const senders = Object.entries(api.operations).map(([key, operation]) => {
    const { operationId = key } = operation
    const sender = async (
      to: Destination,
      input: AnyInput = {},
      { sign = commonSign, ...own }: SendOptions = {},
    ) => {
      const url = whileBuilding(operationId, () => urlOf(to, operation.path))
      const callOptions = {
        ...own,
        middleware: [...(own.middleware ?? []), ...(sign ? [signing(sign)] : [])],
      }
      return send(
        { api, key, operationId, operation, judges, options, callOptions, target: { url, allows } },
        input,
      )
    }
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

/** It runs after all other middleware, so that nothing changes what has been signed. */
function signing(sign: NonNullable<CommonSenderOptions["sign"]>): Middleware {
  return async (request, next) => {
    const bytes = new Uint8Array(await new Blob([request.body ?? ""]).arrayBuffer())
    const added = Object.entries(await sign(bytes, request))
    const headers = new Headers(request.headers)
    for (const [name, text] of added) whileBuilding(request.operationId, () => setHeader(headers, name, text))
    return next({ ...request, headers })
  }
}
