import type { IncomingMessage } from "node:http"
import type { Shape } from "../../schema/library.ts"
import { mediaKindOf } from "../../wire/media-types.ts"
import type { SecuritySchemes } from "../../wire/security.ts"
import type { Serialization, Serializations } from "../../wire/styles.ts"
import { Breach, type Issue, issuesIn } from "../breach.ts"
import type { Contract, ParameterPart } from "../descriptor.ts"
import type { Tools } from "../exchange.ts"
import type { Limits } from "../options.ts"
import { convert } from "./convert.ts"
import { createContentReader } from "./field-values.ts"
import { createFieldsReader } from "./fields.ts"
import { cookiePairs, decodeForm, decodePercent, formPairs, queryOf } from "./pairs.ts"
import { namesOf, propertyOf } from "./shapes.ts"
import { createHeadersDecoder, createPathDecoder } from "./single-values.ts"

/** A handler's first argument. */
export interface HandlerInput extends Record<ParameterPart, unknown> {
  security: object
  body: unknown
  contentType: string | undefined
}

/** Begins a handler's input with the parameters, or throws a `Breach` with the issues of them all. */
export type ParametersReader = (
  req: IncomingMessage,
  pathValues: readonly string[],
  security: object,
) => HandlerInput

/** Gives the parameters of one place, typed but not yet validated. */
export type Decoder = (req: IncomingMessage, pathValues: readonly string[]) => unknown

const PLACES = [
  ["params", "path"],
  ["query", "query"],
  ["headers", "header"],
  ["cookies", "cookie"],
] as const

export function createParametersReader(
  contract: Contract,
  path: string,
  schemes: SecuritySchemes,
  { library, limits }: Tools,
): ParametersReader {
  const decoderOf = (place: Issue["in"], shape: Shape, styles: Serializations | undefined): Decoder => {
    if (place === "path") return createPathDecoder(path, shape, styles, limits)
    if (place === "header") return createHeadersDecoder(shape, styles, limits)
    const foreign = Object.values(schemes).flatMap((it) =>
      it.type === "apiKey" && it.in === place ? it.name : [],
    )
    if (place === "cookie") {
      const read = createFieldsReader(shape, styles, { place, limits, foreign })
      return (req) => read(cookiePairs(req), decodePercent)
    }
    const whole = Object.entries(styles ?? {}).find(([, serialization]) => serialization.querystring)
    if (whole) return createQuerystringDecoder(whole, shape, limits, foreign)
    const read = createFieldsReader(shape, styles, { place: "query", limits, foreign })
    return (req) => read(formPairs(queryOf(req)), decodeForm)
  }

  const readers = PLACES.flatMap(([part, place]) => {
    const schema = contract[part]
    if (schema === undefined) return []
    const shape = library.shape(schema)
    const decode = namesOf(shape).length > 0 ? decoderOf(place, shape, contract.styles?.[part]) : () => ({})
    return { part, place, decode, validate: library.validator(schema, limits.issues) }
  })

  return (req, pathValues, security) => {
    const input: HandlerInput = {
      params: {},
      query: {},
      headers: {},
      cookies: {},
      security,
      body: undefined,
      contentType: undefined,
    }
    const issues: Issue[] = []
    let cause: unknown
    for (const { part, place, decode, validate } of readers) {
      try {
        const verdict = validate(decode(req, pathValues))
        if (verdict.ok) input[part] = verdict.value
        else {
          issues.push(...issuesIn(place, verdict.problems))
          cause ??= verdict.cause
        }
      } catch (error) {
        if (!(error instanceof Breach)) throw error
        issues.push(...issuesIn(place, error.issues))
        cause ??= error.cause ?? error
      }
    }
    if (cause !== undefined) throw new Breach(issues.slice(0, limits.issues), { cause })
    return input
  }
}

function createQuerystringDecoder(
  [name, { contentType = "text/plain", encoding }]: [string, Serialization],
  parameters: Shape,
  limits: Limits,
  foreign: readonly string[],
): Decoder {
  const shape = propertyOf(parameters, name)
  const readForm = createFieldsReader(shape, encoding, { place: "form", limits, foreign })
  const readContent = createContentReader(name, contentType, limits)
  const read = (query: string) =>
    mediaKindOf(contentType) === "form"
      ? readForm(formPairs(query), decodeForm)
      : convert(
          readContent(query, (text) => decodePercent(text, [name])),
          shape,
        )
  return (req) => {
    const query = queryOf(req)
    return query === "" ? {} : { [name]: read(query) }
  }
}
