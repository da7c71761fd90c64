import type { Shape, Verdict } from "../schema/library.ts"
import type { BodyCodec } from "../wire/body-codec.ts"
import { type MediaKind, mediaKindOf } from "../wire/media-types.ts"
import type { Serializations } from "../wire/styles.ts"
import { Breach, type Issue, issuesIn } from "./breach.ts"
import type { Content, Media, Schema } from "./descriptor.ts"
import { ANYTHING } from "./request/shapes.ts"
import type { Tools } from "./tools.ts"

/** Returns the schema's output for a value, or throws a `Breach` whose paths begin with `above`. */
export type Check = (value: unknown, above?: Issue["path"]) => unknown

export interface Verified {
  readonly value: unknown
  /** For a value that will be sent. Absent if validation has not seen all of it. */
  readonly hasBigInteger?: boolean | undefined
}

type Verify = (value: unknown, above?: Issue["path"]) => Verified

export interface PreparedMedia {
  /** As declared, so it may be a range. */
  readonly mediaType: string
  readonly kind: MediaKind
  readonly encoding: Serializations | undefined
  readonly codec: BodyCodec | undefined
  readonly check: Check
  /** As `check`, with what else the rules have learned of the value. */
  readonly verify: Verify
  shape(): Shape
  /** Whether the schema admits the value, also where `check` lets everything through. */
  accepts(value: unknown): boolean
}

export function prepareContent(content: Content, validate: boolean, tools: Tools): PreparedMedia[] {
  return Object.entries(content).map(([mediaType, entry]) => {
    const {
      schema,
      kind = mediaKindOf(mediaType),
      encoding,
      codec,
    } = isMedia(entry) ? entry : ({ schema: entry } as Media)
    const verify = createVerify(schema, "body", validate, tools)
    const check: Check = (value, above) => verify(value, above).value
    const shape = () => (schema ? tools.library.shape(schema) : ANYTHING)
    const judge = schema && createJudge(schema, 1, { ...tools, mode: { ...tools.mode, trusting: false } })
    return {
      mediaType,
      kind,
      encoding,
      codec,
      check,
      verify,
      shape,
      accepts: (value) => judge?.(value).ok ?? true,
    }
  })
}

/** Schemas are instances of their library's classes. */
function isMedia(entry: Schema | Media): entry is Media {
  return Object.getPrototypeOf(entry) === Object.prototype
}

/** A `trusting` mode only converts values, so it runs even if validation is off. */
export function createVerify(
  schema: Schema | undefined,
  place: Issue["in"],
  validate: boolean,
  tools: Tools,
): Verify {
  if (schema === undefined || !(validate || tools.mode?.trusting)) return (value) => ({ value })
  const judge = createJudge(schema, tools.limits.issues, tools)
  return (value, above) => {
    const verdict = judge(value)
    if (verdict.ok) return verdict
    const breach = new Breach(issuesIn(place, verdict.problems, above), { cause: verdict.cause })
    if (tools.report === undefined) throw breach
    tools.report(breach)
    return { value: verdict.value }
  }
}

/** Its validator is made on first use. */
function createJudge(
  schema: Schema,
  maxProblems: number,
  { library, mode }: Tools,
): (value: unknown) => Verdict {
  let validate: ((value: unknown) => Verdict) | undefined
  return (value) => {
    validate ??= library.validator(schema, maxProblems, mode)
    return validate(value)
  }
}
