import { annotationOf, childrenOf, type NamedSchema, type Schema } from "@routewright/core"
import { stringify } from "@routewright/typescript-common-runtime/wire"
import { type Block, code, link, table, text } from "./markup.ts"

/** Puts schemas into words, for one page. */
export class SchemaText {
  readonly #targetOf: (model: NamedSchema) => string

  /** `targetOf` gives the link from this page to a model. */
  constructor(targetOf: (model: NamedSchema) => string) {
    this.#targetOf = targetOf
  }

  type(schema: Schema): string {
    const joined = (schemas: readonly Schema[], word: string) =>
      [...new Set(schemas.map((it) => this.type(it)))].join(` ${word} `)
    const format = schema.declaredFormat ? ` (${text(schema.declaredFormat)})` : ""
    switch (schema.kind) {
      case "ref":
        return link(text(schema.target.name), this.#targetOf(schema.target))
      case "array": {
        if (schema.prefixItems)
          return `list of ${schema.prefixItems.map((it) => this.type(it)).join(", then ")}`
        const item = schema.items ? this.type(schema.items) : "anything"
        return `list of ${item.includes(" or ") ? `(${item})` : item}`
      }
      case "object": {
        const { properties, additionalProperties: others } = schema
        return properties.size === 0 && others && others.kind !== "never"
          ? `map of ${this.type(others)}`
          : "object"
      }
      case "enum":
        return (schema.exactValues ?? schema.values).map(shown).join(" or ")
      case "union":
        return joined(schema.branches, "or")
      case "tagged":
        return `${joined(childrenOf(schema), "or")}, by ${code(schema.property)}`
      case "intersection":
        return joined(schema.members, "and")
      case "not":
        return `anything but ${this.type(schema.schema)}`
      case "conditional":
        return joined([schema.whenTrue, schema.whenFalse], "or")
      case "unevaluated":
        return this.type(schema.schema)
      case "number":
        return (schema.integer ? "integer" : "number") + format
      case "string":
        return `string${format}`
      case "any":
        return "anything"
      case "never":
        return "nothing"
      default:
        return schema.kind
    }
  }

  /**
   * A table of the properties that a schema declares inline, at any depth. A referenced model lists its own.
   */
  properties(schema: Schema, path = ""): Block {
    const rows = [...new Map(this.#rows(schema, path).map((row) => [row.join("|"), row])).values()]
    return table(["Property", "Type", "Rules", "Description"], rows)
  }

  /** The cells that follow the name of a property or a parameter. */
  cells(
    schema: Schema,
    facts: { required: boolean; deprecated?: boolean; description?: string | undefined },
  ): string[] {
    const rules = [
      facts.required && "required",
      ...rulesOf(schema),
      (facts.deprecated || schema.deprecated) && "deprecated",
    ]
    return [
      this.type(schema),
      rules.filter(Boolean).join(", "),
      text(facts.description ?? schema.description),
    ]
  }

  #rows(schema: Schema, path: string): string[][] {
    if (schema.kind === "not") return []
    if (schema.kind === "array") return childrenOf(schema).flatMap((it) => this.#rows(it, `${path}[]`))
    if (schema.kind !== "object") {
      const parts = schema.kind === "conditional" ? [schema.whenTrue, schema.whenFalse] : childrenOf(schema)
      return parts.flatMap((it) => this.#rows(it, path))
    }
    const below = (name: string) => (path === "" ? name : `${path}.${name}`)
    const declared = [...schema.properties].flatMap(([name, property]) => [
      [code(below(name)), ...this.cells(property, { required: schema.required.has(name) })],
      ...this.#rows(property, below(name)),
    ])
    return [
      ...declared,
      ...(schema.additionalProperties ? this.#rows(schema.additionalProperties, below("*")) : []),
    ]
  }
}

export function rulesOf(schema: Schema): string[] {
  const fallback = annotationOf(schema, "exactDefault") ?? annotationOf(schema, "default")
  const rules = [
    ...(schema.kind === "union" && schema.branches.length === 2 ? schema.branches : [schema]).flatMap(
      boundsOf,
    ),
    fallback !== undefined && `default ${shown(fallback)}`,
    annotationOf(schema, "readOnly") && "read-only",
    annotationOf(schema, "writeOnly") && "write-only",
  ]
  return rules.flatMap((rule) => rule || [])
}

function boundsOf(schema: Schema): (string | false | undefined)[] {
  switch (schema.kind) {
    case "number": {
      const { minimum, maximum, exclusiveMinimum, exclusiveMaximum } = { ...schema, ...schema.exactBounds }
      return [
        range(minimum, maximum, ""),
        exclusiveMinimum !== undefined && `above ${exclusiveMinimum}`,
        exclusiveMaximum !== undefined && `below ${exclusiveMaximum}`,
        ...(schema.multipleOf ?? []).map((it) => `a multiple of ${it}`),
      ]
    }
    case "string":
      return [
        range(schema.minLength, schema.maxLength, "character"),
        ...(schema.patterns ?? []).map((it) => `matches ${code(it.source)}`),
      ]
    case "binary":
      return [range(schema.minLength, schema.maxLength, "byte")]
    case "array":
      return [range(schema.minItems, schema.maxItems, "item"), schema.uniqueItems && "no duplicates"]
    case "object":
      return [range(schema.minProperties, schema.maxProperties, "key")]
    default:
      return []
  }
}

function range(
  least: number | bigint | undefined,
  most: number | bigint | undefined,
  unit: string,
): string | false {
  const units = unit && ` ${unit}${(most ?? least) === 1 ? "" : "s"}`
  if (most === undefined) return least !== undefined && `at least ${least}${units}`
  if (least === undefined) return `at most ${most}${units}`
  return `${least === most ? "exactly" : `${least} to`} ${most}${units}`
}

function shown(value: unknown): string {
  return code(stringify(value))
}
