import { isDropped, type Judge, type Schema, type Side } from "@routewright/core"
import { numbers } from "../scalars/numbers.ts"
import { LONGEST_TEXT } from "../scalars/patterns.ts"
import { Random } from "../scalars/random.ts"
import { strings } from "../scalars/strings.ts"
import { isStructure } from "../structures.ts"
import { canBeText } from "../text.ts"
import { makeArray } from "./arrays.ts"
import { type Choice, choicesOf, settledBy } from "./choices.ts"
import { makeObject } from "./objects.ts"
import { setApart } from "./overlap.ts"
import type { Search, Slot } from "./slot.ts"

export interface SearchContext {
  readonly judge: Judge
  readonly side: Side
  readonly seed: number
  readonly isText: boolean
  /** Lets lists be longer than is plausible. */
  readonly longestList?: number | undefined
  /** Further texts to try for a choice, after the usual ones. */
  readonly moreTexts?: ((choice: Choice) => Iterable<string>) | undefined
}

/** Bounds the time that one search takes, whatever the schema. */
const MOST_STEPS = 50_000
const MOST_CHOICES = 64
/** A limit on nested values and references, which keeps the search within the stack. */
const MOST_LEVELS = 200
/** By depth: objects get optional properties only while the whole value has fewer parts than this. */
const ROOM = [Infinity, 300, 80]
/** Optional properties decide between the branches of many a `oneOf`, so later rounds try other sets of them. */
const LATER_ROUNDS = ["none", "all", "some", "some", "some", "some"] as const
const FILE_SIZE = 16

/** One search for one value. It proposes candidates, and the runtime's rules decide. */
export class Finder implements Search {
  readonly isText: boolean
  readonly longestList: number | undefined
  /** The innermost schema for which the last failure found nothing. */
  obstacle: Schema | undefined
  readonly #context: SearchContext
  #steps = 0
  #size = 0

  constructor(context: SearchContext) {
    this.#context = context
    this.isText = context.isText
    this.longestList = context.longestList
  }

  readonly isDropped = (schema: Schema): boolean => isDropped(schema, this.#context.side)

  readonly #mayGoOn = (): boolean => ++this.#steps <= MOST_STEPS

  hasRoom(depth: number): boolean {
    return this.#size < (ROOM[depth] ?? 0)
  }

  find(schemas: readonly Schema[], slot: Slot, accepts?: (value: unknown) => boolean): unknown {
    const { judge } = this.#context
    this.obstacle = undefined
    for (const value of this.#candidates(schemas, slot)) {
      if (!this.#mayGoOn()) break
      if (this.isText && !canBeText(value)) continue
      if (!schemas.every((schema) => judge.admits(schema, value)) || accepts?.(value) === false) continue
      this.#size++
      this.obstacle = undefined
      return value
    }
    this.obstacle ??= schemas.find((it) => it.location)
    return undefined
  }

  *#candidates(schemas: readonly Schema[], start: Slot): Generator<unknown> {
    if (start.depth + start.ancestors.length > MOST_LEVELS) return
    const hopeless = new Set<number>()
    const refused: [unknown, Choice][] = []
    for (const [round, fullness] of [start.fullness, ...LATER_ROUNDS].entries()) {
      const variant = round < 3 ? start.variant : `${start.variant}#${round}`
      let index = 0
      for (const choice of choicesOf(schemas, start, this.#mayGoOn)) {
        if (++index > MOST_CHOICES) break
        if (hopeless.has(index)) continue
        if (round === 0 && variant === "") yield* writtenValues(choice, start)
        const slot = { ...start, fullness, variant, ancestors: choice.ancestors }
        const size = this.#size
        hopeless.add(index)
        for (const value of this.#madeUp(choice, slot)) {
          hopeless.delete(index)
          yield value
          this.#size = size
          if (round === 0) refused.push([value, choice])
          yield* this.#mended(value, choice, slot)
        }
      }
    }
    // A variant should differ from the usual value, so examples are only its last resort.
    const [first] = start.variant === "" ? [] : choicesOf(schemas, start, this.#mayGoOn)
    if (first) yield* writtenValues(first, start)
    if (start.isOptional) return
    for (const [value, choice] of refused) yield* present(setApart(value, choice, this.#context.judge))
  }

  /**
   * Tries again with the `if` branches that a refused value happened to take, since there are too many
   * combinations to try all.
   */
  *#mended(value: unknown, choice: Choice, slot: Slot): Generator<unknown> {
    const settled = settledBy(choice, (condition) => this.#context.judge.admits(condition, value))
    const [first] = settled.length === 0 ? [] : choicesOf(settled, slot, this.#mayGoOn)
    if (first) yield* this.#madeUp(first, slot)
  }

  *#madeUp(choice: Choice, slot: Slot): Generator<unknown> {
    const { leaves } = choice
    const { name, variant, ancestors } = slot
    const random = new Random([this.#context.seed, ancestors.at(-1)?.name, name, variant].join())
    const all = <Kind extends Schema["kind"]>(kind: Kind) =>
      leaves.filter((it): it is Schema & { kind: Kind } => it.kind === kind)

    const [listed] = all("enum")
    if (listed)
      return yield* random.rotate(listed.values).sort((a, b) => Number(a === null) - Number(b === null))
    switch (leaves[0]?.kind) {
      case "null":
        return yield null
      case "boolean":
        return yield* random.rotate([true, false])
      case "number":
        return yield* numbers(all("number"), name, random)
      case "string":
        yield* strings(all("string"), name, random)
        return yield* this.#context.moreTexts?.(choice) ?? []
      case "binary": {
        const largest = Math.min(FILE_SIZE, ...all("binary").map((it) => it.maxLength ?? Infinity))
        const size = Math.max(largest, ...all("binary").map((it) => it.minLength ?? 0))
        if (size <= LONGEST_TEXT) yield new File(["x".repeat(size)], "example.txt")
        return
      }
      case "array":
        return yield* present(makeArray(all("array"), slot, this))
      case "object":
        return yield* present(makeObject(all("object"), slot, this, random))
      default:
        if (slot.depth === 0 && !this.isText) yield {}
        yield* strings([], name, random)
        yield* [1, 1.5, true, null, [], {}, { example: "text" }]
    }
  }
}

/**
 * A schema's examples and defaults. For a minimal value, objects are skipped, since they may have optional
 * properties.
 */
function writtenValues({ passed }: Choice, { fullness }: Slot): unknown[] {
  const written = [
    ...passed.flatMap((it) => it.examples ?? []),
    ...passed.flatMap((it) => present(it.default)),
  ]
  return fullness === "none" ? written.filter((it) => ![it].flat().some(isStructure)) : written
}

function present(value: unknown): unknown[] {
  return value === undefined ? [] : [value]
}
