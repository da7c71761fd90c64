import { childrenOf, type Schema, type Side } from "@routewright/core"
import { pascalCase } from "../../names/casing.ts"
import type { Names } from "../../names/settle-names.ts"
import type { Model } from "./model.ts"
import { copiesIn, tooLargeToRepeat } from "./repeats.ts"
import type { Use } from "./uses.ts"

export interface InlineModels {
  readonly inline: ReadonlyMap<Schema, Model>
  /**
   * Each callback's payload gets a name, even if it is only a reference, since no handler's type mentions it.
   */
  readonly callbacks: readonly Model[]
}

export interface InlineOptions {
  readonly extractsInline: boolean
  /** Request bodies get named schemas too, and not only named types. */
  readonly namesRequestBodies: boolean
}

/**
 * Gives names to inline schemas: bodies that hold objects, enums with named values, large schemas that would
 * be printed more than once, and with `extractsInline` every nested object. A body gets only a named type,
 * unless it is a response that operations share.
 */
export function findInlineModels(
  named: readonly Model[],
  uses: readonly Use[],
  names: Names,
  { extractsInline: extracts, namesRequestBodies }: InlineOptions,
): InlineModels {
  const inline = new Map<Schema, Model>()
  const wishes = new Map<Schema, () => string>()
  const repeated = new Set<Schema>()
  const copies: Schema[] = []
  const sidesOf = new Map<Schema, Set<Side>>()
  const shared = new Set<Schema>()
  for (const { schema, side } of uses) {
    if (side === "response" && sidesOf.has(schema)) shared.add(schema)
    sidesOf.set(schema, (sidesOf.get(schema) ?? new Set<Side>()).add(side))
  }

  function visit(schema: Schema, wish: () => string, isNamed = false): void {
    if (wishes.has(schema)) {
      repeated.add(schema)
      return
    }
    const children = childrenOf(schema)
    copies.push(...copiesIn(schema))
    if (children.length === 0 && schema.kind !== "enum") return
    wishes.set(schema, wish)
    const deservesName =
      schema.kind === "enum" ? schema.names !== undefined : extracts && hasProperties(schema)
    const name = !isNamed && deservesName ? names.claimModel(wish()) : undefined
    if (name) inline.set(schema, { name, schema, hasSchemaName: extracts })

    const parent = name ? () => name : wish
    const keys = schema.kind === "object" ? [...schema.properties.keys()] : []
    const isChoice = schema.kind !== "object" && children.filter(hasProperties).length > 1
    const suffix = schema.kind === "array" ? "Item" : schema.kind === "object" ? "Value" : ""
    children.forEach((child, index) => {
      // An object's properties come first among its children.
      const key = keys[index]
      visit(
        child,
        () => `${parent()}${key === undefined ? suffix : pascalCase(key)}${isChoice ? index + 1 : ""}`,
      )
    })
  }

  for (const model of named) visit(model.schema, () => model.name, true)

  const callbacks: Model[] = []
  for (const use of uses) {
    const { schema, side } = use
    const isNew = !wishes.has(schema) && sidesOf.get(schema)?.size === 1
    if (use.as === "callback" || (use.as === "body" && isNew && holdsObject(schema))) {
      const model = {
        name: names.claimModel(use.name()),
        schema,
        side,
        hasSchemaName:
          extracts ||
          shared.has(schema) ||
          use.as === "callback" ||
          (namesRequestBodies && side === "request"),
      }
      if (use.as === "callback") callbacks.push(model)
      else inline.set(schema, model)
      visit(schema, () => model.name, true)
    } else {
      visit(schema, use.name)
    }
  }

  // A copy may be a new wrapper around schemas of the description, so search inside it. The loop also visits
  // what it adds.
  for (const copy of copies) {
    if (wishes.has(copy)) repeated.add(copy)
    else copies.push(...childrenOf(copy))
  }
  const roots = new Set([...named, ...callbacks].map((model) => model.schema))
  for (const schema of tooLargeToRepeat(repeated)) {
    const wish = wishes.get(schema)
    if (!wish || inline.has(schema) || roots.has(schema)) continue
    inline.set(schema, { name: names.claimModel(wish()), schema, hasSchemaName: true })
  }
  return { inline, callbacks }
}

function hasProperties(schema: Schema): boolean {
  return schema.kind === "object" && schema.properties.size > 0
}

function holdsObject(schema: Schema): boolean {
  return hasProperties(schema) || childrenOf(schema).some(holdsObject)
}
