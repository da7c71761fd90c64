// Valid requests, in the shape that the client takes.
import {
  type Content,
  dereference,
  type Input,
  isBareType,
  type Operation,
  type Parameter,
  parameterParts,
} from "@routewright/core"
import { isSequence, isXml } from "@routewright/typescript-common-runtime/wire"
import { isUniqueKey, type Request } from "@routewright/typescript-contract-tests-runtime/tests"
import { contentWish, type Found, mediaTypeFor, parameterWish, type Values } from "@routewright/values"

import { type RivalOf, rivalsIn } from "./routes.ts"

export type Made =
  { readonly ok: true; readonly request: Request } | { readonly ok: false; readonly reason: string }

/** Headers that fetch sets itself, or refuses to send. */
const FRAMING =
  /^(host|connection|keep-alive|upgrade|expect|te|trailer|transfer-encoding|content-(length|encoding|type))$/
/** Optional headers that are never made up, since they would change the answer, as `If-Match` does. */
const STEERING = /^(if-.*|range|accept(-encoding)?|prefer|origin)$/

/** Where they are absent, fetch adds its own. */
const ALWAYS_SENT = /^(accept(-encoding|-language)?|user-agent|sec-fetch-mode)$/

/**
 * Sample idempotency keys. The first that fits the schema is used, and the runtime varies it for each
 * request.
 */
const UNIQUE_KEYS = ["00000000-0000-4000-8000-000000000000", "1234567812345678", "12345678", 123_456_789]

export class Requests {
  readonly rivalOf: RivalOf
  readonly #input: Input
  readonly #values: Values
  readonly #smallest = new Map<Operation, Made>()

  constructor(input: Input, values: Values) {
    this.rivalOf = rivalsIn(input)
    this.#input = input
    this.#values = values
  }

  /**
   * A request with the required parameters and a minimal body. An optional body is included, since most
   * servers need it anyway.
   */
  smallest(operation: Operation): Made {
    const made = this.#smallest.get(operation) ?? this.#make(operation, true)
    this.#smallest.set(operation, made)
    return made
  }

  fullest(operation: Operation): Made {
    return this.#make(operation, false)
  }

  /** An operation's parameters, without those that fetch or a credential fills. */
  parameters(operation: Operation): [part: string, parameter: Parameter][] {
    const used = this.#input.securitySchemes.filter(({ name }) =>
      operation.security.some((it) => it.has(name)),
    )
    const taken = used.map((it) =>
      it.type === "apiKey" ? `${it.in} ${it.parameter}` : "header authorization",
    )
    const isFilled = ({ in: place, name }: Parameter) =>
      (place === "header" && FRAMING.test(name)) ||
      taken.some((it) => (place === "header" ? it.toLowerCase() : it) === `${place} ${name}`)
    return parameterParts(operation).flatMap(([part, all]) =>
      all.filter((it) => !isFilled(it)).map((it): [string, Parameter] => [part, it]),
    )
  }

  parameter(part: string, parameter: Parameter, isMinimal: boolean): Found {
    const wish = parameterWish(parameter)
    const keys = isUniqueKey(part, parameter.name) ? UNIQUE_KEYS.map((value) => ({ value })) : []
    const examples = [...keys, ...(wish.examples ?? [])]
    return this.#values.fitting(parameter.schema, { ...wish, examples, isMinimal })
  }

  /** For a stream, the value is one item. */
  content(content: Content, isMinimal: boolean): Found {
    const { schema, kind, mediaType, examples = [] } = content
    if (kind === "text" && isXml(mediaType) && !examples.some((it) => typeof it.value === "string")) {
      return { ok: false, schema, reason: "its XML is text without an example; use --xml-bodies objects" }
    }
    const wish = contentWish(content)
    const hasParts = kind !== "text" && kind !== "bytes"
    return this.#values.fitting(schema, {
      ...wish,
      isMinimal,
      ...(isMinimal && hasParts && { examples: [] }),
    })
  }

  #make(operation: Operation, isMinimal: boolean): Made {
    if (["TRACE", "CONNECT"].includes(operation.method))
      return refusal(`fetch cannot send ${operation.method}`)
    const parts: Record<string, object> = {}
    for (const [part, parameter] of this.parameters(operation)) {
      const { name, required } = parameter
      const isNeeded = required || (isAlwaysSent(parameter) && !isBareType(dereference(parameter.schema)))
      if (!isNeeded && (isMinimal || (parameter.in === "header" && STEERING.test(name)))) continue
      const found = this.parameter(part, parameter, isMinimal)
      if (found.ok) parts[part] = { ...parts[part], [name]: found.value }
      else if (required) return refusal(`for ${part}.${name}, ${found.reason}`)
    }

    const rival = this.rivalOf(operation, parts.params)
    if (rival) return refusal(`its path leads to ${rival.method} ${rival.path}`)

    let reason = `fetch cannot send a body with ${operation.method}`
    for (const content of bodiesOf(operation)) {
      const found = this.content(content, isMinimal)
      if (found.ok) {
        const request = { ...parts, ...bodyIn(operation, content, found.value) }
        return { ok: true, request: this.#withContentType(operation, request, content) }
      }
      reason = `for the body, ${found.reason}`
    }
    return operation.body?.required
      ? refusal(reason)
      : { ok: true, request: this.#withContentType(operation, parts) }
  }

  /** Adds a required `Content-Type` parameter, unless the client will send a value that fits it for the body. */
  #withContentType({ parameters }: Operation, request: Request, content?: Content): Request {
    const parameter = parameters.find((it) => it.in === "header" && it.name === "content-type" && it.required)
    if (!parameter) return request
    const usual = request.contentType ?? content?.mediaType ?? "application/json"
    const found = this.#values.fitting(parameter.schema, {
      ...parameterWish(parameter),
      examples: [{ value: usual }],
    })
    if (!found.ok || (content && found.value === usual)) return request
    return { ...request, headers: { ...request.headers, "content-type": found.value } }
  }
}

export function isAlwaysSent(parameter: Parameter): boolean {
  return parameter.in === "header" && ALWAYS_SENT.test(parameter.name)
}

/** The media types in which a body can be sent, JSON first. */
export function bodiesOf({ method, body }: Operation): Content[] {
  const content = method === "GET" || method === "HEAD" ? [] : (body?.content ?? [])
  return content.toSorted((a, b) => Number(b.kind === "json") - Number(a.kind === "json"))
}

/** `contentType` is left out where there is no choice. */
export function bodyIn(operation: Operation, content: Content, value: unknown): Request {
  const all = bodiesOf(operation)
  const contentType = mediaTypeFor(content, all)
  const body = isSequence(content.kind)
    ? [value]
    : content.kind === "multipart"
      ? withFileTypes(value, content)
      : value
  return all.length === 1 && contentType === content.mediaType ? { body } : { contentType, body }
}

/** The client gives a file the type that its `encoding` names, but cannot choose within a range. */
function withFileTypes(form: unknown, { encoding }: Content): object {
  const parts = Object.entries(Object(form)).map(([name, part]) => {
    const [mediaType = ""] = encoding.get(name)?.contentType?.split(",") ?? []
    if (!mediaType.includes("*")) return [name, part]
    const type = mediaTypeFor({ mediaType: mediaType.trim(), kind: "bytes" })
    const typed = (it: unknown) => (it instanceof File ? new File([it], it.name, { type }) : it)
    return [name, Array.isArray(part) ? part.map(typed) : typed(part)]
  })
  return Object.fromEntries(parts)
}

function refusal(reason: string): Made {
  return { ok: false, reason }
}
