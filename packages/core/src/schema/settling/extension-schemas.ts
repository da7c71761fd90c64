import { type Located, within } from "../../location.ts"
import { fieldsOf, isObject } from "../../values.ts"
import type { Source } from "../keywords/raw-schema.ts"

const LOCAL_SCHEMA = /#(\/components\/schemas\/[^/]+)$/

/**
 * The components that `x-webhooks` uses. Its payloads can outweigh the API many times over,
 * so a server should not build them at every start.
 */
export function componentsOfExtension({ description }: Source, components: readonly Located[]): Set<Located> {
  const { paths, "x-webhooks": extension } = description.root.value
  const used = new Set<Located>()
  if (!isObject(extension) || !isObject(paths) || Object.keys(paths).length === 0) return used

  const byPointer = new Map(components.map((component) => [component.location.pointer, component]))
  function visit(node: unknown): void {
    if (Array.isArray(node)) node.forEach(visit)
    if (!isObject(node)) return
    const component = typeof node.$ref === "string" && byPointer.get(LOCAL_SCHEMA.exec(node.$ref)?.[1] ?? "")
    if (component) used.add(component)
    for (const key in node) visit(node[key])
  }
  visit(extension)
  for (const component of used) visit(component.value)
  return used
}

/** `leftOut` counts the components that only the extension uses. */
export function reportExtension({ description, idioms }: Source, leftOut: number): void {
  if (Object.keys(fieldsOf(description.root.value["x-webhooks"])).length === 0) return
  const message = `No code is generated for the extension \`x-webhooks\`, or for the schemas that only it uses (${leftOut}).`
  idioms.follows("ignored-x-webhooks", within(description.root.location, "x-webhooks"), {
    advice: "OpenAPI 3.1 has `webhooks` for this.",
    ...(leftOut > 0 && { level: "warn", message }),
  })
}
