import { LIMITS } from "../../limits.ts"
import type { Transform } from "../../options.ts"
import { isObject } from "../../values.ts"
import { LoadError } from "../document.ts"
import type { Origin } from "../origins.ts"
import { type Container, type Draft, isContainer, type Traced } from "./draft.ts"

/** Runs the user's function. An object that it keeps or moves is still traced to where it was written. */
export async function applyTransform(transform: Transform, draft: Draft): Promise<void> {
  const origins = new Map<unknown, Origin>()
  const remember = (node: Traced) => {
    if (!isContainer(node.value)) return
    origins.set(node.value, node.origin)
    for (const key of Object.keys(node.value)) remember(draft.child(node, key))
  }

  /** The later stages need a tree of plain JSON, in which nothing is shared. */
  function plain(node: Traced, depth: number): Traced {
    const given = toJson(node.value)
    if (!isContainer(given)) return { ...node, value: given }
    if (depth > LIMITS.depth)
      throw failure("made the document circular or too deep. Use `$ref` for recursion.")
    const from = { value: given, origin: origins.get(given) ?? node.origin }
    const value: Container = Array.isArray(given) ? [] : {}
    for (const key of Object.keys(given)) {
      const member = plain(draft.child(from, key), depth + 1)
      if (member.value !== undefined)
        draft.set(value, Array.isArray(value) ? String(value.length) : key, member)
    }
    return { ...from, value }
  }

  remember(draft.root)
  let result: unknown
  try {
    result = await transform(draft.root.value)
  } catch (error) {
    throw failure(`threw: ${error instanceof Error ? error.message : String(error)}`)
  }
  if (result !== undefined && !isObject(result)) {
    throw failure("must return the document, or change it in place and return nothing.")
  }
  draft.root = plain({ ...draft.root, value: result ?? draft.root.value }, 0)
}

function toJson(value: unknown): unknown {
  if (typeof value === "bigint") return Number(value)
  if (typeof value === "function" || typeof value === "symbol") return undefined
  return isObject(value) && typeof value.toJSON === "function" ? value.toJSON() : value
}

function failure(what: string): LoadError {
  return new LoadError({ code: "transform-failed", message: `\`transform\` ${what}` })
}
