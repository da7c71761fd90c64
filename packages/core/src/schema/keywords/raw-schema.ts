import type { Reporter } from "../../diagnostics/reporter.ts"
import { type Located, type Location, within } from "../../location.ts"
import type { Idioms } from "../../reading/idioms.ts"
import type { Description } from "../../references/description.ts"
import { entriesOf, type Fields, fieldsOf, hasAny, isObject, itemsOf, textOf } from "../../values.ts"
import type { ExactJson } from "../model.ts"

export interface Source {
  readonly description: Description
  readonly reporter: Reporter
  readonly idioms: Idioms
  /** The formats and schema names that have a type mapping. */
  readonly mapped: ReadonlySet<string>
  readonly holdsXmlAsObjects: boolean
  readonly checksBase64?: boolean | undefined
}

/** The keywords that can refuse a value. */
export const ASSERTIONS: ReadonlySet<string> =
  words(`type enum const format pattern minLength maxLength minimum maximum exclusiveMinimum exclusiveMaximum multipleOf
  items prefixItems additionalItems minItems maxItems uniqueItems contains minContains maxContains unevaluatedItems
  properties required patternProperties additionalProperties propertyNames minProperties maxProperties dependencies
  dependentRequired dependentSchemas unevaluatedProperties allOf anyOf oneOf not if then else discriminator`)

const LISTED = words("enum const default")

const isText = (value: unknown) => typeof value === "string"
const isFlag = (value: unknown) => typeof value === "boolean"
const isNumber = (value: unknown): value is number => Number.isFinite(value)
const isCount = (value: unknown): value is number => Number.isInteger(value) && Number(value) >= 0

/** A schema object as written. A keyword whose value is of the wrong kind is reported, and reads as absent. */
export class RawSchema {
  readonly fields: Fields
  readonly location: Location
  readonly source: Source
  /** For a member of an `allOf`: the schema that has the `allOf`. */
  readonly whole: RawSchema | undefined
  /** The keywords that were reported as having no effect, with their values. */
  ignored: string | undefined

  constructor({ value, location }: Located, source: Source, whole?: RawSchema) {
    this.fields = fieldsOf(value)
    this.location = location
    this.source = source
    this.whole = whole
  }

  has(keyword: string): boolean {
    return Object.hasOwn(this.fields, keyword) && this.fields[keyword] !== undefined
  }

  hasAny(keywords: ReadonlySet<string>): boolean {
    return hasAny(this.fields, keywords)
  }

  text(keyword: string): string | undefined {
    return this.#read(keyword, "text", isText)
  }

  flag(keyword: string): boolean | undefined {
    return this.#read(keyword, "true or false", isFlag)
  }

  number(keyword: string): number | undefined {
    return this.#read(keyword, "a number", isNumber)
  }

  /** A count beyond 2^53 is read as `Number.MAX_SAFE_INTEGER`. */
  count(keyword: string): number | undefined {
    const count = this.#read(keyword, "a whole number, 0 or more", isCount)
    return count && Math.min(count, Number.MAX_SAFE_INTEGER)
  }

  list(keyword: string): readonly unknown[] | undefined {
    return this.#read(keyword, "a list", Array.isArray)
  }

  child(keyword: string): Located | undefined {
    return this.has(keyword)
      ? { value: this.fields[keyword], location: within(this.location, keyword) }
      : undefined
  }

  children(keyword: string): Located[] {
    const value = this.list(keyword)
    return value ? itemsOf({ value, location: within(this.location, keyword) }) : []
  }

  entries(keyword: string): [string, Located][] {
    const value = this.#read(keyword, "an object", isObject)
    return value ? entriesOf({ value, location: within(this.location, keyword) }) : []
  }

  mapped<T>(keyword: string, read: (node: Located) => T): Map<string, T> {
    const value = this.#read(keyword, "an object", isObject)
    const parent = within(this.location, keyword)
    const results = new Map<string, T>()
    for (const key in value) results.set(key, read({ value: value[key], location: within(parent, key) }))
    return results
  }

  /**
   * A keyword's value with its integers beyond 2^53 as bigints. Undefined if it has none. Without type
   * mappings only `enum` and `const` need this, to tell apart integers that round to the same number.
   */
  exact(keyword: string): ExactJson | undefined {
    const isNeeded =
      this.source.mapped.size > 0 || (LISTED.has(keyword) && (this.has("enum") || this.has("const")))
    const node = isNeeded ? this.child(keyword) : undefined
    const exact = node && withExactIntegers(node, this.source.description)
    return exact === node?.value ? undefined : (exact as ExactJson)
  }

  /** What `$ref` leads to. */
  target(): Located | undefined {
    const reference = this.fields.$ref
    return typeof reference === "string" ? this.source.description.resolve(reference) : undefined
  }

  open(node: Located): RawSchema {
    return new RawSchema(node, this.source)
  }

  invalid(keyword: string, message: string, advice?: string): void {
    this.source.reporter.invalid({
      code: "invalid-keyword",
      message,
      advice,
      location: within(this.location, keyword),
    })
  }

  warn(code: string, keyword: string, message: string, advice?: string): void {
    this.source.reporter.warn({ code, message, advice, location: within(this.location, keyword) })
  }

  hint(code: string, keyword: string, message: string, advice?: string): void {
    this.source.reporter.hint({ code, message, advice, location: within(this.location, keyword) })
  }

  /** Notes that a keyword which would have refused values has no effect. */
  ignore(keyword: string): void {
    this.ignored = `${this.ignored ? `${this.ignored}, ` : ""}${keyword}: ${JSON.stringify(this.fields[keyword])}`
  }

  #read<T>(keyword: string, expected: string, isValid: (value: unknown) => value is T): T | undefined {
    if (!this.has(keyword)) return undefined
    const value = this.fields[keyword]
    if (isValid(value)) return value
    this.invalid(keyword, `\`${keyword}\` must be ${expected}, so it is ignored.`)
    if (ASSERTIONS.has(keyword)) this.ignore(keyword)
    return undefined
  }
}

/** Replaces rounded integers by bigints, at any depth. Returns the value itself if it has none. */
function withExactIntegers(node: Located, description: Description): unknown {
  const { value, location } = node
  if (typeof value === "number")
    return (!Number.isSafeInteger(value) && description.exactIntegerAt(location)) || value
  const members = Array.isArray(value) ? [...itemsOf(node).entries()] : entriesOf(node)
  const exact = members.map(([key, member]) => [key, withExactIntegers(member, description)] as const)
  if (exact.every(([, it], index) => it === members[index]?.[1].value)) return value
  return Array.isArray(value) ? exact.map(([, it]) => it) : Object.fromEntries(exact)
}

/** The entries of a list that can be names. YAML reads some, such as `200`, as numbers. */
export function namesIn(list: readonly unknown[] = []): string[] {
  return list.map(textOf).filter((name) => name !== undefined)
}

export function words(text: string): ReadonlySet<string> {
  return new Set(text.split(/\s+/))
}
