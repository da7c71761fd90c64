import type { Finding, Reporter } from "../diagnostics/reporter.ts"
import type { Location } from "../location.ts"
import type { Reading } from "../options.ts"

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

interface Idiom {
  /** What the letter makes of it. */
  readonly literal: string
  /** Completes "`--reading intended`". */
  readonly intended: string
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
}

/** What one place has to say beyond its idiom. */
export interface Remark extends Partial<Pick<Finding, "message" | "advice" | "related">> {
  readonly level?: "warn" | "hint"
  /** Of the places that give the same text here, only the first is reported. */
  readonly once?: string
}

/** The one place that knows which reading was asked for. */
export class Idioms {
  readonly areFollowed: boolean
  readonly #reporter: Reporter
  readonly #said = new Set<string>()

  constructor(reading: Reading | undefined, reporter: Reporter) {
    this.areFollowed = reading === "intended"
    this.#reporter = reporter
  }

  /** Whether the idiom at a place is read as it was meant. Where it is not, the user hears of the switch. */
  follows(name: IdiomName, location: Location, remark: Remark = {}): boolean {
    if (this.areFollowed) return true
    const { literal, intended } = IDIOMS[name]
    const { level = "hint", message = literal, advice, related, once } = remark
    if (once !== undefined) {
      if (this.#said.has(once)) return false
      this.#said.add(once)
    }
    const offer = `\`--reading intended\` ${intended}.`
    this.#reporter[level]({
      code: name,
      message,
      advice: advice ? `${advice} ${offer}` : offer,
      location,
      related,
    })
    return false
  }
}
