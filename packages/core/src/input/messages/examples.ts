import { delimiterOf } from "@routewright/typescript-common-runtime/wire"
import { percentDecoded } from "../../loaders/uris.ts"
import type { Located } from "../../location.ts"
import { dereference, typesOf } from "../../schema/analysis.ts"
import type { Json, Schema } from "../../schema/model.ts"
import { entriesOf, field, fieldsOf, textOf } from "../../values.ts"
import { type Context, follow } from "../context.ts"
import type { Content, Example, Parameter } from "../model.ts"

/** How a value is written as text: by a media type, or by a parameter's style. */
type Notation = Pick<Content, "kind"> | Pick<Parameter, "in" | "style" | "explode" | "schema">

type Sample = Pick<Example, "value" | "bytes">

/** The `example` and `examples` of a parameter, a header or a media type. */
export function readExamples(owner: Located, notation: Notation, context: Context): Example[] {
  const { example, examples } = fieldsOf(owner.value)
  const found: Example[] = []
  if (example !== undefined)
    found.push({ name: undefined, summary: undefined, description: undefined, value: example as Json })
  if (examples === undefined) return found
  for (const [name, node] of entriesOf(field(owner, "examples"))) {
    const written = follow(node, context).value
    const { summary, description } = fieldsOf(written)
    const sample = sampleOf(written, notation, context)
    if (sample) found.push({ name, summary: textOf(summary), description: textOf(description), ...sample })
  }
  return found
}

function sampleOf(example: unknown, notation: Notation, { description }: Context): Sample | undefined {
  const { dataValue, value = dataValue, serializedValue } = fieldsOf(example)
  if (value !== undefined) return { value: value as Json }
  const kind = "kind" in notation ? notation.kind : undefined
  const file = description.exampleFileOf(example)
  if (file && kind === "bytes") return { value: file.text ?? null, bytes: file.bytes }
  if (file?.data && (kind === "json" || kind === undefined)) return { value: file.data.value as Json }
  const text = textOf(serializedValue) ?? file?.text
  if (text === undefined) return undefined
  if ("kind" in notation) return { value: kind === "json" ? jsonIn(text) : text }
  return { value: parameterIn(text.trimEnd(), notation) }
}

/**
 * Parses a serialized example, such as `tag=a&tag=b`, into a scalar or a list. Objects are not parsed: they
 * stay text, which their schema then refuses.
 */
function parameterIn(text: string, parameter: Exclude<Notation, { kind: unknown }>): Json {
  const { style, explode, schema } = parameter
  const content = dereference(schema)
  const isEscaped = parameter.in !== "header" && style !== "cookie"
  const isNamed = style === "matrix" || (parameter.in !== "path" && parameter.in !== "header")
  const prefix = style === "matrix" ? ";" : style === "label" ? "." : ""
  const plain = (it: string) => (isEscaped ? percentDecoded(it) : it)
  const withoutName = (it: string) => (isNamed ? it.slice(it.indexOf("=") + 1) : it)
  const rest = text.startsWith(prefix) ? text.slice(prefix.length) : text
  if (content.kind !== "array") return scalarIn(plain(withoutName(rest)), schema)

  const delimiter = delimiterOf(style)
  const items = explode
    ? rest.split(prefix || (isNamed ? /&|; / : delimiter)).map(withoutName)
    : withoutName(rest)
        .replaceAll(delimiter === "," ? "," : encodeURIComponent(delimiter), delimiter)
        .split(delimiter)
  return items.map((it) => scalarIn(plain(it), content.items ?? { kind: "any" }))
}

function scalarIn(text: string, schema: Schema): Json {
  return typesOf(schema).has("string") ? text : jsonIn(text)
}

function jsonIn(text: string): Json {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}
