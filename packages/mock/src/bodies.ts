import type { Content } from "@routewright/core"
import { HttpError } from "@routewright/typescript-common-runtime/server"
import { isSequence } from "@routewright/typescript-common-runtime/wire"
import { contentWish, type Found, type Values } from "@routewright/values"
import type { CodecOf } from "./api.ts"

export interface Sources {
  readonly values: Values
  readonly codecOf: CodecOf | undefined
}

const STREAMED_ITEMS = 3
const EXAMPLE_DEPTH = 200

/** One grey pixel, so that an `<img>` has something to show. */
const PNG = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg=="

/** The example called `name`; or, with no name, the first valid example or else a made-up body. */
export function bodyOf(
  content: Content,
  contentType: string,
  name: string | undefined,
  sources: Sources,
): unknown {
  const { values } = sources
  const { kind, schema, examples = [] } = content
  const { accepts } = contentWish(content)
  const written = examples
    .filter((example) => name === undefined || example.name === name)
    .flatMap(({ value }) => readingsOf(value, content, sources))
  if (kind === "bytes" && contentType === "image/png") written.unshift(new Blob([Buffer.from(PNG, "base64")]))

  for (const candidate of written) {
    const parts = (isSequence(kind) ? Array.from(Object(candidate)) : [candidate]).map((it) =>
      values.valid(schema, it, { accepts }),
    )
    if (!parts.includes(undefined)) return isSequence(kind) ? parts : parts[0]
  }
  if (name !== undefined)
    throw new HttpError(500, `The example ${name} does not fit its schema, so it is not sent`)
  if (!isSequence(kind)) return required(values.fitting(schema, contentWish(content)))
  return Array.from({ length: STREAMED_ITEMS }, (_, variant) => required(values.fitting(schema, { variant })))
}

/** An example may be the value or its text. That of a stream may be one item or the list of them. */
function readingsOf(example: unknown, content: Content, { codecOf }: Sources): unknown[] {
  const { kind } = content
  if (isSequence(kind)) return Array.isArray(example) ? [[example], example] : [[example]]
  if (typeof example !== "string") return kind === "bytes" ? [] : [example]
  if (kind === "bytes") return [new Blob([example])]
  try {
    if (kind === "xml" && codecOf)
      return [codecOf(content).decode(example, undefined, { depth: EXAMPLE_DEPTH })]
    return kind === "json" && /^\s*[[{]/.test(example) ? [JSON.parse(example), example] : [example]
  } catch {
    return [example]
  }
}

export function required(found: Found): unknown {
  if (!found.ok) throw new HttpError(500, `No reply can be made: ${found.reason}`)
  return found.value
}
