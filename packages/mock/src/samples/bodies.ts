import type { Content, Example } from "@routewright/core"
import { isSequence, isXml, mediaKindOf } from "@routewright/typescript-common-runtime/wire"
import { Missing, type SampleContent } from "@routewright/typescript-mock-runtime/server"
import { contentWish, type Found } from "@routewright/values"
import { smallestFileOf } from "./files.ts"
import type { Sources } from "./sources.ts"
import { framed, parsed, streamOf } from "./streams.ts"

const STREAMED_ITEMS = 3
const EXAMPLE_DEPTH = 200

/**
 * The samples of one media type: its named examples, and a default body, which is the first valid example or
 * else made up.
 */
export function sampleContentOf(content: Content, contentType: string, sources: Sources): SampleContent {
  const written = (content.examples ?? []).map((it) => ({
    ...it,
    body: bodyOf(it, content, contentType, sources),
  }))
  const named = written.flatMap(({ name, body }) => {
    const misfit = new Missing(`The example ${name} does not fit its schema, so it is not sent`)
    return name === undefined ? [] : [[name, body === undefined ? misfit : body]]
  })
  const file = content.kind === "bytes" ? smallestFileOf(contentType) : undefined
  // A text example for a type such as image/png is a placeholder, so a real file is sent instead.
  const isPlaceholder = (it: Example) => file !== undefined && !it.bytes && !isTextual(contentType)
  const candidates = [
    ...written.filter((it) => !isPlaceholder(it)).map((it) => it.body),
    file && sources.values.valid(content.schema, file),
  ]
  const body = candidates.find((it) => it !== undefined)
  return {
    ...(contentType !== content.mediaType && { contentType }),
    body: body === undefined ? madeUp(content, sources) : body,
    ...(named.length > 0 && { examples: Object.fromEntries(named) }),
  }
}

function madeUp(content: Content, sources: Sources): unknown {
  const { kind, schema } = content
  if (!isSequence(kind)) return sampleOf(sources.values.fitting(schema, contentWish(content)))
  const items = Array.from({ length: STREAMED_ITEMS }, (_, variant) =>
    sampleOf(sources.values.fitting(schema, { variant })),
  )
  return items.find((it) => it instanceof Missing) ?? items.map((it) => framed(it, content, sources))
}

/** Undefined where the example does not fit its schema. */
function bodyOf(example: Example, content: Content, contentType: string, sources: Sources): unknown {
  if (isSequence(content.kind)) return streamOf(example.value, content, sources)
  const { accepts } = contentWish(content)
  const candidates =
    content.kind === "bytes" ? filesOf(example, contentType) : candidatesOf(example, content, sources)
  return candidates
    .map((it) => sources.values.valid(content.schema, it, { accepts }))
    .find((it) => it !== undefined)
}

function filesOf({ value, bytes }: Example, contentType: string): Blob[] {
  if (bytes) return [new Blob([bytes])]
  if (mediaKindOf(contentType) !== "json") return typeof value === "string" ? [new Blob([value])] : []
  if (typeof value !== "string") return [new Blob([JSON.stringify(value)])]
  return parsed(value) === undefined ? [] : [new Blob([value])]
}

/**
 * The values that an example may stand for. A string may be the body's JSON or XML text, or a string value.
 */
function candidatesOf({ value }: Example, content: Content, { codecOf }: Sources): unknown[] {
  const { kind } = content
  if (typeof value !== "string") return [value]
  try {
    if (kind === "xml" && codecOf)
      return [codecOf(content).decode(value, undefined, { depth: EXAMPLE_DEPTH })]
    return kind === "json" && /^\s*[[{]/.test(value) ? [JSON.parse(value), value] : [value]
  } catch {
    return [value]
  }
}

function isTextual(mediaType: string): boolean {
  return mediaKindOf(mediaType) === "json" || isXml(mediaType)
}

export function sampleOf(found: Found): unknown {
  return found.ok ? found.value : new Missing(`No reply can be made: ${found.reason}`)
}
