import type { z } from "zod"
import { REFUSED } from "../rules/compiled.ts"
import type { Rule } from "../rules/rule.ts"
import { explain, MOST_PROBLEMS, parse } from "../validate.ts"

// Zod copies a schema on every change, but never a transform's function, so helpers are recognised by theirs.

/** A transform that runs a rule, and shows it to the runtime. */
export function transformFor(rule: Rule): (value: unknown, payload: z.core.ParsePayload) => unknown {
  const transform = (value: unknown, payload: z.core.ParsePayload) => {
    const output = value === undefined ? REFUSED : parse(rule, value)
    if (output !== REFUSED) return output
    for (const { path, message } of explain(rule, value, MOST_PROBLEMS)) {
      payload.issues.push({ code: "custom", path: [...path], message, input: value })
    }
    return value
  }
  return Object.assign(transform, { rule })
}

export function drop(): undefined {
  return undefined
}
