import {
  allSchemasAt,
  dereference,
  isBareType,
  isDropped,
  type ObjectSchema,
  type Schema,
  typesOf,
} from "@routewright/core"
import { typeOf } from "@routewright/typescript-common-runtime/schema"
import { itemSchemas } from "../fitting/arrays.ts"
import { Finder, type SearchContext } from "../fitting/finder.ts"
import { otherKeysOf } from "../fitting/objects.ts"
import { startingSlot } from "../fitting/slot.ts"
import { isEmpty, withPart } from "../structures.ts"
import { canBeText, otherDecodingsOf } from "../text.ts"
import { faultsOf } from "./faults.ts"
import { applicableTo, type Path, type Position } from "./position.ts"

/** One rule of a schema, with a value that breaks it and no other, or else the reason that there is none. */
export type Violation = {
  /** Of the part that breaks the rule. */
  readonly path: Path
  /** The union branches on the way to this part, where they differ from those that the valid value takes. */
  readonly within: readonly string[]
  readonly keyword: string
  /** Completes a sentence about that part, such as "is missing". */
  readonly says: string
} & ({ readonly ok: true; readonly value: unknown } | { readonly ok: false; readonly reason: string })

type Rule = Pick<Violation, "keyword" | "says"> & { readonly key?: string }

const NOT_FOUND = "no value was found that breaks this rule alone"
const NOT_TEXT = "such a value cannot be written as text"
const UNDECLARED_KEY = "undeclared"
/** A limit, since through references one schema can appear at exponentially many places. */
const MOST_REPEATS = 100

/** Walks a valid value and what it could hold, outer parts first, and breaks each rule on the way. */
export class Breaker {
  readonly #root: Schema
  readonly #context: SearchContext
  readonly #positions: Position[] = []
  /**
   * Further places of an object or a list that was already visited. They come last, so that every rule is
   * tried once first.
   */
  readonly #repeats: Position[] = []
  readonly #visited = new Set<Schema>()

  constructor(root: Schema, value: unknown, context: SearchContext) {
    this.#root = root
    this.#context = context
    this.#positions.push({
      path: [],
      within: [],
      above: [],
      schemas: [root],
      value,
      isUnderChoice: false,
      whole: (it) => it,
    })
  }

  *violations(): Generator<Violation> {
    const named = new Set<string>()
    let repeats = 0
    const next = () =>
      this.#positions.shift() ?? (repeats++ < MOST_REPEATS ? this.#repeats.shift() : undefined)
    for (let position = next(); position; position = next()) {
      for (const violation of this.#visit(position)) {
        const name = JSON.stringify([violation.path, violation.keyword, violation.says, violation.within])
        if (!named.has(name)) yield violation
        named.add(name)
      }
    }
  }

  *#visit(start: Position): Generator<Violation> {
    const { leaves, untaken, hasChoice } = applicableTo(start.schemas, start.value, this.#context.judge)
    const objects = leaves.filter((it) => it.kind === "object")
    const arrays = leaves.filter((it) => it.kind === "array")
    const structures = [...objects, ...arrays]
    const above = [...start.above, ...structures]
    const position = { ...start, above, isRepeat: false, isUnderChoice: start.isUnderChoice || hasChoice }
    if (!position.isAlternative) yield* this.#wrongType(position)
    if (!position.isAlternative && !this.#context.isText)
      yield* this.#judge(position, { keyword: "null", says: "is null" }, null)
    for (const { name, branch } of untaken) {
      const schema = dereference(branch)
      if (isBareType(schema) || this.#visited.has(branch) || this.#visited.has(schema)) continue
      this.#visited.add(branch)
      const value = this.#find([branch, ...position.schemas], position.path, (it) =>
        this.#admits(position.whole(it)),
      )
      const within = [...position.within, name]
      if (value !== undefined)
        this.#positions.push({ ...position, within, value, schemas: [branch], isAlternative: true })
      else if (schema.kind !== "enum") yield unreachable(position.path, within)
    }

    if (structures.length > 0 && !start.isRepeat && structures.every((it) => this.#visited.has(it))) {
      const isInsideItself = structures.every((it) => start.above.includes(it))
      if (!isInsideItself) this.#repeats.push({ ...start, isRepeat: true })
      return
    }
    for (const structure of structures) this.#visited.add(structure)
    if (objects.length > 0) yield* this.#visitObject(position, objects)
    for (const { schema, ...rule } of leaves.flatMap((leaf) => faultsOf(leaf, position.value))) {
      // Prefer a value that can be sent as text. Failing that, try any, since the empty string may still
      // work.
      const found =
        this.#find([schema], position.path) ?? this.#find([schema], position.path, undefined, false)
      yield* this.#judge(position, rule, found)
    }

    if (arrays.length === 0) return
    const prefix = Math.max(...arrays.map((it) => it.prefixItems?.length ?? 0))
    for (let index = 0; index <= prefix; index++)
      yield* this.#enter(position, index, itemSchemas(arrays, index))
  }

  *#wrongType(position: Position): Generator<Violation> {
    const types = [...typesOf({ kind: "intersection", members: position.schemas })].filter(
      (it) => it !== "null",
    )
    const isScalar = types.every((it) => it === "number" || it === "boolean")
    if (types.length === 0 || types.includes("binary") || (this.#context.isText && !isScalar)) return
    const wrong = ["text", 42, true, []].find((it) => !types.some((type) => type === typeOf(it)))
    const says = `is not ${/^[ao]/.test(types[0] ?? "") ? "an" : "a"} ${types.join(" or ")}`
    if (wrong !== undefined) yield* this.#judge(position, { keyword: "type", says }, wrong)
  }

  *#visitObject(position: Position, objects: readonly ObjectSchema[]): Generator<Violation> {
    const value = Object(position.value)
    const declared = new Set(objects.flatMap((it) => [...it.properties.keys()]))
    const isSent = (name: string) =>
      !objects.flatMap((it) => it.properties.get(name) ?? []).some((it) => isDropped(it, this.#context.side))
    const fuller = () =>
      Object(this.#find(objects, position.path, undefined, this.#context.isText, "usual") ?? value)

    for (const key of objects.flatMap((it) => [...it.required]).filter(isSent)) {
      const wouldVanish = this.#context.isText && Object.keys(value).length === 1
      const broken = withPart(wouldVanish ? fuller() : value, key, undefined)
      yield* this.#judge(position, { keyword: "required", says: "is missing", key }, broken)
    }
    for (const [trigger, keys] of objects.flatMap((it) => [...(it.dependentRequired ?? [])])) {
      const both = this.#find([...objects, requiring(trigger)], position.path)
      for (const key of keys) {
        const rule = { keyword: "dependentRequired", says: `is missing beside ${trigger}`, key }
        yield* this.#judge(position, rule, both && withPart(Object(both), key, undefined))
      }
    }
    if (objects.some((it) => it.additionalProperties?.kind === "never") && !declared.has(UNDECLARED_KEY)) {
      const rule = { keyword: "additionalProperties", says: "is not allowed", key: UNDECLARED_KEY }
      yield* this.#judge(position, rule, withPart(value, UNDECLARED_KEY, "text"))
    }

    const hasOthers = objects.some((it) => it.patternProperties || it.additionalProperties)
    const others = (hasOthers ? otherKeysOf(objects) : []).map((keys) =>
      this.#find(keys, [""], (it) => !declared.has(String(it))),
    )
    for (const key of [...declared, ...others.filter((it) => typeof it === "string")].filter(isSent)) {
      yield* this.#enter(position, key, allSchemasAt(objects, key))
    }
  }

  /** Queues a property or an item, which is made first if the valid value lacks it. */
  *#enter(parent: Position, key: string | number, schemas: readonly Schema[]): Generator<Violation> {
    if (schemas.every((it) => dereference(it).kind === "any") || schemas.some((it) => it.kind === "never"))
      return
    const path = [...parent.path, key]
    const enter = (container: object) => {
      const whole = (part: unknown) => parent.whole(withPart(container, key, part))
      this.#positions.push({
        ...parent,
        path,
        schemas,
        value: Reflect.get(container, key),
        whole,
        isAlternative: false,
      })
    }
    const container = Object(parent.value)
    if (Object.hasOwn(container, key)) return enter(container)

    const isValid = (it: unknown) => this.#admits(parent.whole(it))
    const part = this.#find(schemas, path)
    if (part !== undefined && isValid(withPart(container, key, part)))
      return enter(withPart(container, key, part))
    // Adding it alone is invalid: it may require other properties or exclude some. So make up a new parent
    // that has it.
    const having = typeof key === "string" ? requiring(key) : ({ kind: "array", minItems: key + 1 } as const)
    const other =
      part === undefined ? undefined : this.#find([...parent.schemas, having], parent.path, isValid)
    if (other !== undefined) return enter(Object(other))
    yield unreachable(path, parent.within)
  }

  /**
   * Yields the violation that `part` causes. It yields nothing if the whole stays valid, as when another branch
   * accepts it.
   */
  *#judge(position: Position, { key, ...rule }: Rule, part: unknown): Generator<Violation> {
    const { judge, isText } = this.#context
    const about = {
      ...rule,
      path: key === undefined ? position.path : [...position.path, key],
      within: position.within,
    }
    if (part === undefined) return yield { ...about, ok: false, reason: NOT_FOUND }

    const value = position.whole(part)
    const problems = new Set(judge.problems(this.#root, value, 4).map((it) => JSON.stringify(it)))
    if (problems.size === 0) return
    if (problems.size > 1 && !position.isUnderChoice) return yield { ...about, ok: false, reason: NOT_FOUND }
    if (isText && otherDecodingsOf(part).some((it) => this.#admits(position.whole(it)))) return
    // An empty top-level value is not sent at all. Only the caller knows whether that breaks a rule.
    const isWritable = part === "" || canBeText(part) || (position.path.length === 0 && isEmpty(part))
    if (isText && !isWritable) return yield { ...about, ok: false, reason: NOT_TEXT }
    yield { ...about, ok: true, value }
  }

  #admits(whole: unknown): boolean {
    return this.#context.judge.admits(this.#root, whole)
  }

  #find(
    schemas: readonly Schema[],
    path: Path,
    accepts?: (value: unknown) => boolean,
    isText = this.#context.isText,
    fullness: "none" | "usual" = "none",
  ): unknown {
    const name = path.findLast((it) => typeof it === "string") ?? ""
    const slot = { ...startingSlot(name, fullness), depth: path.length }
    return new Finder({ ...this.#context, isText }).find(schemas, slot, accepts)
  }
}

function unreachable(path: Path, within: readonly string[]): Violation {
  const reason = "no valid value was found that has it"
  return { path, within, keyword: "properties", says: "breaks its rules", ok: false, reason }
}

function requiring(name: string): ObjectSchema {
  return { kind: "object", properties: new Map(), required: new Set([name]) }
}
