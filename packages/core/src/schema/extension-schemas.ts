import { type Located, within } from "../location.ts"
import { isObject } from "../values.ts"
import type { Source } from "./raw-schema.ts"

const LOCAL_SCHEMA = /#(\/components\/schemas\/[^/]+)$/

/**
 * The components that `x-webhooks` uses. Nothing is generated for that extension, and its payloads can
 * outweigh the API many times over, so a server should not build them at every start.
 */
export function componentsOfExtension({ description }: Source, components: readonly Located[]): Set<Located> {
  const { paths, "x-webhooks": extension } = description.root.value
  const used = new Set<Located>()
  if (!isObject(extension) || !isObject(paths) || Object.keys(paths).length === 0) return used

  const byPointer = new Map(components.map((component) => [component.location.pointer, component]))
  const seen = new Set<object>([extension])
  for (const node of seen) {
    const pointer = "$ref" in node && typeof node.$ref === "string" && LOCAL_SCHEMA.exec(node.$ref)?.[1]
    const component = pointer ? byPointer.get(pointer) : undefined
    if (component) used.add(component)
    for (const child of component ? [component.value] : Object.values(node)) {
      if (typeof child === "object" && child !== null) seen.add(child)
    }
  }
  return used
}

export function reportLeftOut({ description, reporter }: Source, count: number): void {
  reporter.warn({
    code: "ignored-x-webhooks",
    message: `No code is generated for the extension \`x-webhooks\`, or for the schemas that only it uses (${count}).`,
    advice: "OpenAPI 3.1 has `webhooks` for this.",
    location: within(description.root.location, "x-webhooks"),
  })
}
