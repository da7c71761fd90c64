import type { Finding, Reporter } from "../diagnostics/reporter.ts"
import type { Location } from "../location.ts"
import type { Edition, SourceOptions } from "../options.ts"

export type IdiomName =
  | "implied-type"
  | "ignored-nullable"
  | "enum-quotes"
  | "enum-of-items"
  | "closed-part"
  | "overlapping-one-of"
  | "null-in-branches"
  | "strict-format"
  | "default-in-patch"
  | "authorization-parameter"
  | "reserved-header-parameter"
  | "ignored-x-webhooks"
  | "ignored-enum-extensibility"
  | "inherited-discriminator"
  | "read-only-reference"
  | "broken-by-dropping"
  | "int-or-string"
  | "unchecked-range"
  | "json-patch-object"
  | "download-error"
  | "safeint"
  | "open-enum"
  | "open-tag"
  | "json-listed-later"

interface Idiom {
  /** The diagnostic's message: what happens if the description is taken literally. */
  readonly literal: string
  /**
   * What happens instead if the idiom is followed. It completes a sentence that starts with the flag to set.
   */
  readonly intended: string
  /** The first edition that follows it, where that is not 1. */
  readonly since?: Edition
  /** From edition `since`, the idiom is followed under the reading `literal` too. */
  readonly isForBothReadings?: boolean
}

/** Every way in which the two readings differ, by the code of its diagnostic. */
const IDIOMS: Readonly<Record<IdiomName, Idiom>> = {
  "implied-type": {
    literal: "This schema has no `type`, so values of every other type pass as well.",
    intended: "takes the type from the keywords",
  },
  "ignored-nullable": {
    literal: "`nullable` does not admit null here.",
    intended: "admits null",
  },
  "enum-quotes": {
    literal: "Some of these values are not of the schema's type, so they can never match.",
    intended: "adds or removes their quotes",
  },
  "enum-of-items": {
    literal: "The type is `array`, so none of these values can match.",
    intended: "takes them for those of its items",
  },
  "closed-part": {
    literal:
      "`additionalProperties: false` in one part of this schema refuses properties that another declares.",
    intended: "admits those",
  },
  "overlapping-one-of": {
    literal: "One branch of this `oneOf` admits all that another does, so no value of that other passes.",
    intended: "reads it as `anyOf`",
  },
  "null-in-branches": {
    literal: "Several branches of this `oneOf` admit null, so null matches more than one and is refused.",
    intended: "admits null",
  },
  "strict-format": {
    literal: "This format is checked by its RFC.",
    intended: "accepts those",
  },
  "default-in-patch": {
    literal: "What this PATCH body leaves out gets its `default`, which can overwrite a stored value.",
    intended: "gives PATCH bodies no defaults",
  },
  "authorization-parameter": {
    literal: "The specification has a header parameter named `Authorization` ignored, so it is not enforced.",
    intended: "takes it for a parameter",
  },
  "reserved-header-parameter": {
    literal: "The specification has header parameters named `Accept` and `Content-Type` ignored.",
    intended: "takes it for a parameter",
  },
  "ignored-x-webhooks": {
    literal: "No code is generated for the extension `x-webhooks`.",
    intended: "reads it as `webhooks`",
  },
  "ignored-enum-extensibility": {
    literal: "`x-enum-extensibility` is ignored.",
    intended: "opens or closes this enum by it",
  },
  "inherited-discriminator": {
    literal: "These branches inherit a discriminator, but it does not choose among them.",
    intended: "goes by it",
    since: 2,
  },
  "read-only-reference": {
    literal: "All properties of this object are `readOnly`, so inside a request it arrives as `{}`.",
    intended: "takes it for a reference, and delivers them",
    since: 2,
  },
  "broken-by-dropping": {
    literal: "A request can pass this schema by properties that it does not declare, which are then dropped.",
    intended: "refuses such a request",
    since: 2,
  },
  "int-or-string": {
    literal: "Only one type is declared, so the format `int-or-string` does not admit the other.",
    intended: "admits integers and text",
    since: 2,
  },
  "unchecked-range": {
    literal: "The range of this format is not checked.",
    intended: "checks it",
    since: 2,
    isForBothReadings: true,
  },
  "json-patch-object": {
    literal: "A JSON Patch is a list, but this schema admits only objects.",
    intended: "takes a list of patch operations",
    since: 2,
  },
  "download-error": {
    literal: "This error is an object, but `produces` offers it in a media type that cannot hold one.",
    intended: "offers it only in the others, or else as JSON",
    since: 2,
  },
  safeint: {
    literal: "TypeSpec's `safeint` is an `int64`, and has that format's type mapping.",
    intended: "keeps it a number",
    since: 2,
  },
  "open-enum": {
    literal: "The client's types let it send values that this enum does not list.",
    intended: "closes enums in what a client sends",
    since: 2,
    isForBothReadings: true,
  },
  "open-tag": {
    literal: "An open enum tells these branches apart, so checking it does not narrow the client's type.",
    intended: "closes that enum",
    since: 2,
    isForBothReadings: true,
  },
  "json-listed-later": {
    literal:
      "The client sends this media type unless told otherwise, since it is listed before `application/json`.",
    intended: "prefers `application/json`",
    since: 2,
    isForBothReadings: true,
  },
}

/** Adds to or replaces an idiom's standard diagnostic at one place. */
export interface Remark extends Partial<Pick<Finding, "message" | "advice" | "related" | "isGeneral">> {
  readonly level?: "warn" | "hint"
  /** A key: of all remarks with the same one, only the first is reported. */
  readonly once?: string
}

/** The one place that knows which reading and edition were asked for. */
export class Idioms {
  readonly areFollowed: boolean
  readonly #edition: Edition
  readonly #reporter: Reporter
  readonly #said = new Set<string>()

  constructor({ reading, edition = 1 }: Pick<SourceOptions, "reading" | "edition">, reporter: Reporter) {
    this.areFollowed = reading === "intended"
    this.#edition = edition
    this.#reporter = reporter
  }

  /** As `follows`, but reports nothing. */
  isFollowed(name: IdiomName): boolean {
    const { since = 1, isForBothReadings = false } = IDIOMS[name]
    return (this.areFollowed || isForBothReadings) && since <= this.#edition
  }

  /**
   * Whether to read an idiom as its author meant it. If not, reports it at `location`, with the flag that
   * would change that.
   */
  follows(name: IdiomName, location: Location, remark: Remark = {}): boolean {
    if (this.isFollowed(name)) return true
    const { literal, intended, since = 1 } = IDIOMS[name]
    const { level = "hint", message = literal, advice, related, isGeneral, once } = remark
    if (once !== undefined) {
      if (this.#said.has(once)) return false
      this.#said.add(once)
    }
    const offer = `\`${since > this.#edition ? `--edition ${since}` : "--reading intended"}\` ${intended}.`
    this.#reporter[level]({
      code: name,
      message,
      advice: advice ? `${advice} ${offer}` : offer,
      location,
      related,
      isGeneral,
    })
    return false
  }
}
