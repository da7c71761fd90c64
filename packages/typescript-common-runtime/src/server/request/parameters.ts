import type { Shape, Verdict } from "../../schema/library.ts"
import type { SecuritySchemes } from "../../wire/security.ts"
import type { Serializations } from "../../wire/styles.ts"
import { Breach, type Issue, issuesIn } from "../breach.ts"
import type { Contract, ParameterPart } from "../descriptor.ts"
import type { Exchange } from "../exchange.ts"
import type { Tools } from "../tools.ts"
import { createFieldsReader } from "./fields/reader.ts"
import { cookiePairs, decodePercent } from "./pairs.ts"
import type { Decoder } from "./parameters/decoder.ts"
import { createHeadersDecoder } from "./parameters/headers.ts"
import { createPathDecoder, variablesIn } from "./parameters/path.ts"
import { createQueryDecoder } from "./parameters/query.ts"
import { namesOf } from "./shapes.ts"

/** A handler's first argument. */
export interface HandlerInput extends Record<ParameterPart, unknown> {
  security: object
  body: unknown
  contentType: string | undefined
}

/**
 * Starts a handler's input by decoding and validating all parameters. Throws one `Breach` with all their
 * issues.
 */
export type ParametersReader = (
  exchange: Exchange,
  pathValues: readonly string[],
  security: object,
) => HandlerInput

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
  tools: Tools,
): ParametersReader {
  const { library, limits } = tools
  const decoderOf = (place: Issue["in"], shape: Shape, styles: Serializations | undefined): Decoder => {
    if (place === "path") return createPathDecoder(path, shape, styles, limits)
    if (place === "header") return createHeadersDecoder(shape, styles, limits)
    const foreign = Object.values(schemes).flatMap((it) =>
      it.type === "apiKey" && it.in === place ? it.name : [],
    )
    if (place === "query") return createQueryDecoder(shape, styles, foreign, tools)
    const { read } = createFieldsReader(shape, styles, { place: "cookie", limits, foreign })
    return (exchange) => read(cookiePairs(exchange), decodePercent)
  }

  const readers = PLACES.flatMap(([part, place]) => {
    const schema = contract[part]
    const isStrict = place === "query" && tools.unknownQuery === "refuse"
    if (schema === undefined && !isStrict) return []
    const shape = schema ? library.shape(schema) : []
    const decode =
      namesOf(shape).length > 0 || isStrict ? decoderOf(place, shape, contract.styles?.[part]) : () => ({})
    // Most path variables are plain strings, which need no validation.
    const isPlainPath = place === "path" && contract.styles?.params === undefined
    const isFree = !schema || (isPlainPath && library.takesAnyTexts?.(schema, variablesIn(path)))
    return { part, place, decode, validate: isFree ? accept : library.validator(schema, limits.issues) }
  })

  return (exchange, pathValues, security) => {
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
        const verdict = validate(decode(exchange, pathValues))
        if (verdict.ok) input[part] = verdict.value
        else {
          issues.push(...issuesIn(place, verdict.problems))
          cause ??= verdict.cause
        }
      } catch (error) {
        if (!(error instanceof Breach)) throw error
        const placed = issuesIn(place, error.issues)
        issues.push(...placed)
        cause ??= error.cause ?? new Breach(placed)
      }
    }
    if (cause !== undefined) throw new Breach(issues.slice(0, limits.issues), { cause })
    return input
  }
}

function accept(value: unknown): Verdict {
  return { ok: true, value }
}
