// OpenAPI's runtime expressions, as callbacks and links have them.
import { sentValueOf } from "./scalars.ts"

/** The exchange that a runtime expression speaks of. */
export interface ExpressionSource {
  /** A handler's input will do. `url` and `method` are only needed for `$url` and `$method`. */
  readonly request: {
    readonly params?: object | undefined
    readonly query?: object | undefined
    readonly headers?: object | undefined
    readonly body?: unknown
    readonly url?: string | URL | undefined
    readonly method?: string | undefined
  }
  readonly response?:
    | { readonly status?: number | undefined; readonly headers?: object | undefined; readonly body?: unknown }
    | undefined
}

const EXPRESSION = /^\$(request|response)\.(?:(header|query|path)\.(.+)|body(?:#(\/.*)?)?)$/s

export function isExpression(text: string): boolean {
  return /^\$(url|method|statusCode)$/.test(text) || EXPRESSION.test(text)
}

/** Undefined where the source has no such value, or the text is no expression. */
export function evaluateExpression(expression: string, { request, response }: ExpressionSource): unknown {
  if (expression === "$url") return request.url
  if (expression === "$method") return request.method
  if (expression === "$statusCode") return response?.status
  const [, side, place, name = "", pointer = ""] = EXPRESSION.exec(expression) ?? []
  if (side === undefined) return undefined
  const message = side === "request" ? request : response
  if (place === "header") return headerIn(message?.headers ?? {}, name.toLowerCase())
  if (place !== undefined)
    return memberOf(side === "request" && (place === "path" ? request.params : request.query), name)
  const keys = pointer.split("/").slice(1)
  return keys.map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~")).reduce(memberOf, message?.body)
}

function headerIn(headers: object, name: string): unknown {
  if (headers instanceof Headers) return headers.get(name)
  return Object.entries(headers).find(([key]) => key.toLowerCase() === name)?.[1]
}

function memberOf(given: unknown, key: string): unknown {
  const value = sentValueOf(given)
  return typeof value === "object" && value !== null && Object.hasOwn(value, key)
    ? Reflect.get(value, key)
    : undefined
}
