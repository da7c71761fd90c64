import { dereference, Judge, type RuleOptions, type Schema, type Side } from "@routewright/core"
import { Breaker, type Violation } from "./breaking/breaker.ts"
import { Finder, type SearchContext } from "./fitting/finder.ts"
import { startingSlot } from "./fitting/slot.ts"
import { canBeText } from "./text.ts"

export interface ValuesOptions extends RuleOptions {
  /** A request has no `readOnly` properties, and a response no `writeOnly` ones. */
  readonly side: Side
  /** The same seed gives the same values. 1 by default. */
  readonly seed?: number | undefined
}

export interface Wish {
  /** The name of the parameter or header, from which a plausible value is guessed. */
  readonly name?: string | undefined
  /** Tried before those of the schema. */
  readonly examples?: readonly { readonly value: unknown }[] | undefined
  /** Any but 0 gives another value, as for the further items of a stream. */
  readonly variant?: number | undefined
  /** Leave out all that is optional. */
  readonly isMinimal?: boolean | undefined
  /** The value will travel as text, as in a parameter or a form, so it holds no null and nothing empty. */
  readonly isText?: boolean | undefined
  /** A further condition on the whole value. */
  readonly accepts?: ((value: unknown) => boolean) | undefined
}

/** A value is JSON, with a `File` for binary data. */
export type Found =
  | { readonly ok: true; readonly value: unknown }
  | { readonly ok: false; readonly schema: Schema; readonly reason: string }

/** Makes up values. Each one is checked by the runtime's own rules before it is returned. */
export class Values {
  readonly #context: Omit<SearchContext, "isText">
  readonly #keeping: Judge

  constructor(options: ValuesOptions) {
    this.#context = { judge: new Judge(options), side: options.side, seed: options.seed ?? 1 }
    this.#keeping = new Judge({ ...options, keepsUnknownProperties: true })
  }

  /** A small, valid value: an example or default where one is valid, and otherwise a plausible one. */
  fitting(schema: Schema, wish: Wish = {}): Found {
    const { name = "", examples = [], isMinimal, isText = false, variant } = wish
    for (const example of examples) {
      const value = this.valid(schema, example.value, wish)
      if (value !== undefined) return { ok: true, value }
    }

    let obstacle = schema
    // If the search runs out of steps on optional parts, it may still succeed without them.
    for (const fullness of isMinimal ? (["none"] as const) : (["usual", "none"] as const)) {
      const finder = new Finder({ ...this.#context, isText })
      const isUsable = (value: unknown) => this.valid(schema, value, wish) !== undefined
      const found = finder.find(
        [schema],
        { ...startingSlot(name, fullness), variant: String(variant || "") },
        isUsable,
      )
      if (found !== undefined) return { ok: true, value: this.valid(schema, found, wish) }
      obstacle = finder.obstacle ?? schema
    }
    return { ok: false, schema: obstacle, reason: `no value was found that fits ${nameOf(obstacle)}` }
  }

  /**
   * The value as it would be sent: without `readOnly` or `writeOnly` properties, as the side requires, and
   * without undeclared ones unless it needs them to be valid. Undefined if it is not valid.
   */
  valid(schema: Schema, value: unknown, { isText, accepts }: Wish = {}): unknown {
    const { judge } = this.#context
    if (!judge.accepts(schema, value)) return undefined
    for (const it of [judge, this.#keeping]) {
      const output = it.output(schema, value)
      if (judge.admits(schema, output) && (!isText || canBeText(output)) && (accepts?.(output) ?? true))
        return output
    }
    return undefined
  }

  /** For each rule of the schema, outer ones first, `value` changed so that it breaks that rule alone. */
  breaking(
    schema: Schema,
    value: unknown,
    { isText = false }: Pick<Wish, "isText"> = {},
  ): Iterable<Violation> {
    return new Breaker(schema, value, { ...this.#context, isText }).violations()
  }
}

function nameOf(schema: Schema): string {
  const location = schema.kind === "ref" ? schema.target.location : dereference(schema).location
  return location ? `the schema at #${location.pointer}` : "the schema"
}
