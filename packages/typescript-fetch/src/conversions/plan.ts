import {
  dereference,
  isDropped,
  listedValuesOf,
  type NamedSchema,
  type ObjectSchema,
  reachableFrom,
  type Schema,
  type Side,
  searchFor,
  typesOf,
} from "@routewright/core"
import type { ClientProject } from "../project.ts"

/** Which named schemas need a table, and which of those the descriptors have asked for. */
export class TablePlan {
  readonly project: ClientProject
  readonly wanted: Readonly<Record<Side, Set<NamedSchema>>> = { request: new Set(), response: new Set() }
  /** Whether a response with this schema is parsed so that no integer is rounded. */
  readonly isExact: (schema: Schema) => boolean = searchFor((it) => this.#wantsBigInteger(it))
  readonly #holdsHuge = searchFor(mayBeHuge)
  readonly #changesWhenSent = searchFor(
    (it) => this.#isEncoded(it) || (it.kind === "object" && readOnlyIn(it).length > 0),
  )
  /** The named schemas that can occur in an exactly parsed response. */
  readonly #inExact: ReadonlySet<NamedSchema>

  constructor(project: ClientProject) {
    this.project = project
    const received = project.input.operations
      .flatMap((it) => it.responses)
      .flatMap((it) => [...it.headers, ...it.content])
    this.#inExact = reachableFrom(received.map((it) => it.schema).filter(this.isExact))
  }

  hasTable(named: NamedSchema, side: Side): boolean {
    const { schema } = named
    if (side === "request") return this.#changesWhenSent(schema)
    return this.project.models.holdsMapping(schema) || (this.mayBeInExact(named) && this.#holdsHuge(schema))
  }

  mayBeInExact(schema: NamedSchema): boolean {
    return this.#inExact.has(schema)
  }

  /** A bigint for an integer is sent as it is. */
  #isEncoded(schema: Schema): boolean {
    const mapping = this.project.models.mappingOf(schema)
    return mapping !== undefined && (mapping !== "bigint" || typesOf(schema).has("string"))
  }

  #wantsBigInteger(schema: Schema): boolean {
    const isMapped = this.project.models.mappingOf(schema) !== undefined
    return (
      listsBigInteger(schema) ||
      (isMapped && [...typesOf(schema)].some((it) => it !== "string" && it !== "null"))
    )
  }
}

/** The properties that a request leaves out. An object with no others is a reference, and keeps them. */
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
