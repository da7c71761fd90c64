import type { Shape } from "../../../schema/library.ts"
import { mediaKindOf } from "../../../wire/media-types.ts"
import type { Serialization, Serializations } from "../../../wire/styles.ts"
import { Breach, type Issue } from "../../breach.ts"
import type { Tools } from "../../tools.ts"
import { convert } from "../convert.ts"
import { createFieldsReader } from "../fields/reader.ts"
import { createContentReader } from "../fields/values.ts"
import { decodeForm, decodePercent, formPairs, queryOf } from "../pairs.ts"
import { propertyOf } from "../shapes.ts"
import type { Decoder } from "./decoder.ts"

/**
 * `foreign` are the names of API keys in the query. They are not parameters, but must not be refused as
 * unknown.
 */
export function createQueryDecoder(
  parameters: Shape,
  styles: Serializations | undefined,
  foreign: readonly string[],
  tools: Tools,
): Decoder {
  const whole = Object.entries(styles ?? {}).find(([, serialization]) => serialization.querystring)
  if (whole) return createQuerystringDecoder(whole, parameters, foreign, tools)

  const fields = createFieldsReader(parameters, styles, { place: "query", limits: tools.limits, foreign })
  const isUnknown = (name: string) => fields.shapeOf(name) === undefined && !foreign.includes(name)
  return (exchange) => {
    const pairs = formPairs(queryOf(exchange))
    if (tools.unknownQuery === "refuse") refuse(pairs.map(([name]) => name).filter(isUnknown))
    return fields.read(pairs, decodeForm)
  }
}

function refuse(names: readonly string[]): void {
  const issueOf = (name: string): Issue => ({
    in: "query",
    path: [name],
    message: "is not a known parameter",
  })
  if (names.length > 0) throw new Breach([...new Set(names)].map(issueOf))
}

function createQuerystringDecoder(
  [name, { contentType = "text/plain", encoding }]: [string, Serialization],
  parameters: Shape,
  foreign: readonly string[],
  { limits, unknownQuery }: Tools,
): Decoder {
  const shape = propertyOf(parameters, name)
  const form = createFieldsReader(shape, encoding, { place: "form", limits, foreign })
  const readForm = (query: string) => {
    const pairs = formPairs(query)
    if (unknownQuery === "refuse")
      refuse(pairs.map(([key]) => key).filter((key) => form.shapeOf(key)?.length === 0))
    return form.read(pairs, decodeForm)
  }
  const takeApart = createContentReader(name, shape, contentType, limits)
  const decode = (text: string) => decodePercent(text, [name])
  const read =
    mediaKindOf(contentType) === "form"
      ? readForm
      : (query: string) => convert(takeApart(query, decode), shape)
  return (exchange) => {
    const query = queryOf(exchange)
    return query === "" ? {} : { [name]: read(query) }
  }
}
