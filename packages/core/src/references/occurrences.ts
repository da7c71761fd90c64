import { type Located, within } from "../location.ts"
import { type Fields, hasAny, isObject } from "../values.ts"
import { isMap, type Kind } from "./grammar.ts"
import type { Resource } from "./resources.ts"

/** A reference as it is written in a description. */
export interface Occurrence {
  /** `map` is a `$ref` that stands for all entries of a map: not allowed, but usual in split descriptions. */
  readonly form: "$ref" | "$dynamicRef" | "$recursiveRef" | "mapping" | "map"
  readonly reference: string
  readonly holder: Located<Fields>
  readonly key: string

  /** What the target has to be. */
  readonly kind: Kind
  readonly resource: Resource
}

const REFERRING = new Set(["$ref", "$dynamicRef", "$recursiveRef", "discriminator"])

/** Adds to `into` the references that an object holds directly, not those of its children. */
export function occurrencesIn(
  node: Located<Fields>,
  kind: Kind,
  resource: Resource,
  into: Occurrence[],
): void {
  if (!hasAny(node.value, REFERRING)) return

  function add(form: Occurrence["form"], holder: Located<Fields>, key: string): void {
    const reference = holder.value[key]
    if (typeof reference === "string") into.push({ form, reference, holder, key, kind, resource })
  }

  // A property that is named `$ref` has a schema as its value, and so is passed by.
  add(isMap(kind) ? "map" : "$ref", node, "$ref")
  if (kind !== "schema") return
  add("$dynamicRef", node, "$dynamicRef")
  add("$recursiveRef", node, "$recursiveRef")
  const { discriminator } = node.value
  if (!isObject(discriminator)) return
  const location = within(node.location, "discriminator")
  add("mapping", { value: discriminator, location }, "defaultMapping")
  if (!isObject(discriminator.mapping)) return
  const mapping = { value: discriminator.mapping, location: within(location, "mapping") }
  for (const tag of Object.keys(mapping.value)) add("mapping", mapping, tag)
}
