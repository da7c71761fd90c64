import type { Reporter } from "../diagnostics/reporter.ts"
import { LIMITS } from "../limits.ts"
import { type Located, within } from "../location.ts"
import { fieldsOf, setMember } from "../values.ts"
import { referenceTo } from "./resources.ts"

export const LEADS_TO_ITSELF = "This reference leads back to itself without describing anything."

/** Gives a failed reference an empty target, so that the rest of the description can still be checked. */
export function leadToNothing(holder: Located, key: string, targets: Map<string, Located>): void {
  const location = within(holder.location, key)
  setMember(fieldsOf(holder.value), key, referenceTo(location))
  targets.set(referenceTo(location), { value: {}, location })
}

/**
 * Reports and breaks each chain of `$ref`s that never arrives at any content. Returns false where one arrives
 * only after absurdly many steps, which is reported too.
 */
export function breakLoops(targets: Map<string, Located>, reporter: Reporter): boolean {
  let isShort = true
  const stepsLeft = new Map<Located, number>()
  for (const start of targets.values()) {
    const chain = new Set<Located>()
    let node: Located | undefined = start
    while (node && !stepsLeft.has(node) && !chain.has(node)) {
      chain.add(node)
      const { $ref }: { $ref?: unknown } = fieldsOf(node.value)
      node = typeof $ref === "string" ? targets.get($ref) : undefined
    }
    const links = [...chain]
    if (node && chain.has(node)) {
      reporter.error({
        code: "circular-reference",
        message: LEADS_TO_ITSELF,
        advice: "Recursion has to pass through a property or an item.",
        location: within(node.location, "$ref"),
        related: links
          .slice(links.indexOf(node) + 1)
          .slice(0, 5)
          .map((it) => within(it.location, "$ref")),
      })
      leadToNothing(node, "$ref", targets)
    }
    let steps = (node && stepsLeft.get(node)) ?? 0
    for (const link of links.reverse()) {
      stepsLeft.set(link, ++steps)
      if (steps !== LIMITS.depth + 1) continue
      const message = `This starts a chain of more than ${LIMITS.depth} references.`
      reporter.error({ code: "too-deep", message, location: within(link.location, "$ref") })
      isShort = false
    }
  }
  return isShort
}
