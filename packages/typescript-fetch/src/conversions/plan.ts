import {
  dereference,
  descendantsOf,
  isDropped,
  listedValuesOf,
  type NamedSchema,
  type ObjectSchema,
  reachableFrom,
  type Schema,
  type Side,
  typesOf,
} from "@routewright/core"
import type { Project } from "@routewright/typescript-codegen"

/** Which named schemas need a table, and which of those the descriptors have asked for. */
export class Plan {
  readonly project: Project
  readonly wanted: Readonly<Record<Side, Set<NamedSchema>>> = { request: new Set(), response: new Set() }
  /** All that an exactly parsed response can hold. */
  readonly #exact: ReadonlySet<NamedSchema>
  readonly #withBigIntegers: ReadonlySet<NamedSchema>
  readonly #withTable: Readonly<Record<Side, ReadonlySet<NamedSchema>>>

  constructor(project: Project) {
    this.project = project
    const { input, models } = project
    const holding = holdersIn(input.schemas)
    this.#withBigIntegers = holding(this.#wantsBigInteger)
    const received = input.operations
      .flatMap((it) => it.responses)
      .flatMap((it) => [...it.headers, ...it.content])
    this.#exact = reachableFrom(received.map((it) => it.schema).filter((it) => this.isExact(it)))
    this.#withTable = {
      request: holding((it) => this.#isEncoded(it) || (it.kind === "object" && readOnlyIn(it).length > 0)),
      response: holding(
        (it, owner) => models.mappingOf(it) !== undefined || (this.#exact.has(owner) && mayBeHuge(it)),
      ),
    }
  }

  hasTable(schema: NamedSchema, side: Side): boolean {
    return this.#withTable[side].has(schema)
  }

  /** Whether a response with this schema is parsed so that no integer is rounded. */
  isExact(schema: Schema): boolean {
    const isCause = (it: Schema) =>
      this.#wantsBigInteger(it) || (it.kind === "ref" && this.#withBigIntegers.has(it.target))
    return [...descendantsOf([schema])].some(isCause)
  }

  mayBeInExact(schema: NamedSchema): boolean {
    return this.#exact.has(schema)
  }

  /** A bigint for an integer is sent as it is. */
  #isEncoded(schema: Schema): boolean {
    const mapping = this.project.models.mappingOf(schema)
    return mapping !== undefined && (mapping !== "bigint" || typesOf(schema).has("string"))
  }

  readonly #wantsBigInteger = (schema: Schema): boolean =>
    listsBigInteger(schema) ||
    (this.project.models.mappingOf(schema) !== undefined &&
      [...typesOf(schema)].some((it) => it !== "string" && it !== "null"))
}

/** Gives a search for the named schemas that have a match at any depth. */
function holdersIn(
  schemas: readonly NamedSchema[],
): (matches: (part: Schema, owner: NamedSchema) => boolean) => Set<NamedSchema> {
  const parts = new Map(schemas.map((it) => [it, [...descendantsOf([it.schema])]]))
  const users = new Map(schemas.map((it) => [it, new Set<NamedSchema>()]))
  for (const [user, own] of parts)
    for (const part of own) if (part.kind === "ref") users.get(part.target)?.add(user)
  return (matches) => {
    const found = new Set(schemas.filter((owner) => parts.get(owner)?.some((part) => matches(part, owner))))
    for (const holder of found) for (const user of users.get(holder) ?? []) found.add(user)
    return found
  }
}

/** The properties that a request leaves out. An object that has no others refers to a resource by them, and keeps them. */
export function readOnlyIn({ properties }: ObjectSchema): string[] {
  const names = [...properties].flatMap(([name, schema]) => (isDropped(schema, "request") ? [name] : []))
  return names.length < properties.size ? names : []
}

/** Such an enum holds bigints even without a mapping. */
function listsBigInteger(schema: Schema): boolean {
  return schema.kind === "enum" && listedValuesOf(schema).some((it) => typeof it === "bigint")
}

/** Whether it is a number that can lie beyond 2^53. */
export function mayBeHuge(given: Schema): boolean {
  const schema = dereference(given)
  const isHuge = (value: unknown) => typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER
  if (schema.kind === "enum") return schema.values.some(isHuge) && !listsBigInteger(schema)
  if (schema.kind !== "number" || schema.format === "int32") return false
  return (
    isHuge(schema.minimum ?? schema.exclusiveMinimum ?? -Infinity) ||
    isHuge(schema.maximum ?? schema.exclusiveMaximum ?? Infinity)
  )
}
