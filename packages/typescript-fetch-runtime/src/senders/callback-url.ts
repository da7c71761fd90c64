import { formatScalar, percentEncode, sentValueOf } from "@routewright/typescript-common-runtime/wire"
import type { CallbackSource } from "./types.ts"

const EXPRESSION = /^\$(request|response)\.(?:(header|query|path)\.(.+)|body(?:#(\/.*)?)?)$/s
/** Literal text that has not yet reached the URL's path, query or fragment. */
const BEFORE_THE_PATH = /^([a-z]*:\/\/)?[^/?#]*$/i

/** Fills in the runtime expressions of a callback's key. A value in the path or query stays one value there. */
export function callbackUrl(template: string, source: CallbackSource): string {
  if (template.startsWith("$")) return textOf(template, source)
  let literal = ""
  // Literal text and expressions alternate.
  const pieces = template.split(/\{(\$[^{}]*)\}/).map((piece, index) => {
    if (index % 2 === 0) {
      literal += piece
      return piece
    }
    const text = textOf(piece, source)
    if (BEFORE_THE_PATH.test(literal)) return text
    if (/^\.\.?$/.test(text) && !literal.includes("?"))
      throw new TypeError(`${piece} is only dots, which would change the path`)
    return percentEncode(text)
  })
  return pieces.join("")
}

function textOf(expression: string, source: CallbackSource): string {
  const value = sentValueOf(evaluate(expression, source))
  if (value === undefined || typeof value === "object") {
    throw new TypeError(`the callback's URL needs ${expression}, which is missing or is not text`)
  }
  return formatScalar(value)
}

function evaluate(expression: string, { request, response }: CallbackSource): unknown {
  if (expression === "$url") return request.url
  if (expression === "$method") return request.method
  if (expression === "$statusCode") return response?.status
  const [, side, place, name = "", pointer = ""] = EXPRESSION.exec(expression) ?? []
  if (side === undefined)
    throw new TypeError(`${expression} is not a runtime expression; give the URL itself`)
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
