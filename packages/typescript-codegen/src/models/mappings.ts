import {
  dereference,
  type EnumSchema,
  type ExactJson,
  type Input,
  mappingThrough,
  type Schema,
} from "@routewright/core"
import { identifierTail } from "../names/casing.ts"
import { Namespace } from "../names/namespace.ts"
import type { CodecReference, TypeMapping } from "../options.ts"

export type Mapping = "Date" | "bigint" | Codec

export interface Codec extends CodecReference {
  /** Its name in generated code, where the export's own name may be taken. */
  readonly name: string
}

// These keys always mean the format, even if a schema has the same name.
const FORMAT = /^(?:date|date-time|u?int\d+)$/

// Kinds whose format is repeated on their parts, which is where a value is converted.
const COMPOSED: ReadonlySet<Schema["kind"]> = new Set(["union", "intersection", "unevaluated"])

/** Knows which schemas have a type mapping, so that a program sees another type than the one on the wire. */
export class Mappings {
  readonly #byKey: ReadonlyMap<string, Mapping>
  readonly #bySchema = new Map<Schema, Mapping>()
  readonly #keepsText: boolean

  constructor(input: Input, mappings: Readonly<Record<string, TypeMapping>> = {}, keepsText = false) {
    this.#keepsText = keepsText
    const names = new Namespace()
    this.#byKey = new Map(
      Object.entries(mappings).map(([key, it]) => [
        key,
        typeof it === "string" ? it : { ...it, name: names.claim(`c_${identifierTail(key)}`) },
      ]),
    )
    for (const { name, schema } of input.schemas) {
      const mapping = this.#byKey.get(name)
      if (mapping && !(typeof mapping === "string" && FORMAT.test(name))) this.#assign(schema, mapping)
    }
  }

  get isEmpty(): boolean {
    return this.#byKey.size === 0
  }

  /** A schema's own mapping. One by its name wins over one by its format. */
  of(schema: Schema): Mapping | undefined {
    if (this.isEmpty) return undefined
    return this.#bySchema.get(schema) ?? this.#ofFormat(schema)
  }

  /** The mapping of a schema, or else of what it refers to. */
  through(schema: Schema): Mapping | undefined {
    return this.isEmpty ? undefined : mappingThrough(schema, (it) => this.of(it))
  }

  #ofFormat(schema: Schema): Mapping | undefined {
    const mapping = schema.declaredFormat === undefined ? undefined : this.#byKey.get(schema.declaredFormat)
    if (!mapping || !this.#fits(schema, mapping) || COMPOSED.has(schema.kind)) return undefined
    return schema.kind === "ref" && this.#mapsAlready(schema.target.schema) ? undefined : mapping
  }

  #mapsAlready(schema: Schema): boolean {
    const target = dereference(schema)
    return [schema, ...(target.kind === "union" ? target.branches : [])].some((it) => this.through(it))
  }

  /** Maps a schema's non-null branches, so that a codec never gets null. */
  #assign(schema: Schema, mapping: Mapping): void {
    const others = schema.kind === "union" ? schema.branches.filter((it) => it.kind !== "null") : [schema]
    const isOne = others.length === 1 || typeof mapping === "string"
    for (const it of isOne ? others : [schema]) {
      if (this.#fits(it, mapping)) this.#bySchema.set(it, mapping)
    }
  }

  #fits(schema: Schema, mapping: Mapping): boolean {
    const target = dereference(schema)
    if (mapping === "Date") return isText(target)
    if (mapping === "bigint") return isInteger(target) || (!this.#keepsText && isText(target))
    return target.kind !== "null" && target.kind !== "never" && target.kind !== "binary"
  }
}

export function isText(schema: Schema): boolean {
  return schema.kind === "string" || listsOnly(schema, (value) => typeof value === "string")
}

function isInteger(schema: Schema): boolean {
  return schema.kind === "number" ? schema.integer : listsOnly(schema, Number.isInteger)
}

function listsOnly(schema: Schema, test: (value: unknown) => boolean): boolean {
  const listed = schema.kind === "enum" ? schema.values.filter((it) => it !== null) : []
  return listed.length > 0 && listed.every(test)
}

/** An enum's values where it is mapped to bigint. */
export function exactValuesOf({ values, exactValues }: EnumSchema): ExactJson[] {
  return (exactValues ?? values).map((value) => (typeof value === "number" ? BigInt(value) : value))
}
