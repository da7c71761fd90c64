import type { Shape } from "../schema/library.ts"
import { type MediaKind, mediaKindOf } from "../wire/media-types.ts"
import type { Serializations } from "../wire/styles.ts"
import { Breach, type Issue, issuesIn } from "./breach.ts"
import type { Content, Media, MediaCodec, Schema } from "./descriptor.ts"
import { ANYTHING } from "./request/shapes.ts"
import { isClosed } from "./response/writable.ts"
import type { Tools } from "./tools.ts"

/** Returns the value as the schema leaves it, or throws a `Breach` whose paths begin with `above`. */
export type Check = (value: unknown, above?: Issue["path"]) => unknown

export interface PreparedMedia {
  /** As declared, so it may be a range. */
  readonly mediaType: string
  readonly kind: MediaKind
  readonly encoding: Serializations | undefined
  readonly codec: MediaCodec | undefined
  readonly check: Check
  shape(): Shape
  /** Whether what passes `check` is sure to be JSON. */
  isClosed(): boolean
}

export function prepareContent(content: Content, validate: boolean, tools: Tools): PreparedMedia[] {
  return Object.entries(content).map(([mediaType, entry]) => {
    const {
      schema,
      kind = mediaKindOf(mediaType),
      encoding,
      codec,
    } = isMedia(entry) ? entry : ({ schema: entry } as Media)
    const check = createCheck(validate ? schema : undefined, "body", tools)
    const shape = () => (schema ? tools.library.shape(schema) : ANYTHING)
    let closed: boolean | undefined
    return {
      mediaType,
      kind,
      encoding,
      codec,
      check,
      shape,
      isClosed: () => (closed ??= validate && isClosed(shape())),
    }
  })
}

/** Schemas are instances of their library's classes. */
function isMedia(entry: Schema | Media): entry is Media {
  return Object.getPrototypeOf(entry) === Object.prototype
}

export function createCheck(
  schema: Schema | undefined,
  place: Issue["in"],
  { library, limits }: Tools,
): Check {
  if (schema === undefined) return (value) => value
  let validate: ReturnType<typeof library.validator> | undefined
  return (value, above) => {
    validate ??= library.validator(schema, limits.issues)
    const verdict = validate(value)
    if (verdict.ok) return verdict.value
    throw new Breach(issuesIn(place, verdict.problems, above), { cause: verdict.cause })
  }
}
