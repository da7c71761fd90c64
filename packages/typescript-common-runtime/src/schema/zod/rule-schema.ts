import { z } from "zod"
import type { Rule } from "../contract.ts"
import { admitsType } from "../rules/rule.ts"
import { judge, MOST_PROBLEMS, walkOptionsFor } from "../validate.ts"
import type { RuleDefinition, Schema } from "./definition.ts"
import { type Describer, describeRule } from "./json-schema.ts"
import { originOf } from "./reader.ts"

export function mayCompile(): boolean {
  return !z.config().jitless
}

/** The zod schema that a helper returns. Its `parse` runs a rule, which the router takes from its definition. */
const ZodRule = /* @__PURE__ */ z.core.$constructor<z.ZodType>("ZodRule", (schema, zodDefinition) => {
  z.ZodType.init(schema, zodDefinition)
  const definition = zodDefinition as unknown as RuleDefinition

  schema._zod.parse = (payload, { direction }) => {
    const { value } = payload
    const walkOptions = walkOptionsFor({ outgoing: direction === "backward" }, mayCompile())
    const outcome = judge(definition.rule, value, MOST_PROBLEMS, walkOptions)
    if (outcome.ok && value !== undefined) return Object.assign(payload, { value: outcome.value })
    for (const { path, message } of outcome.ok ? [{ path: [], message: "is not valid" }] : outcome.problems)
      payload.issues.push({ code: "custom", path: [...path], message, input: value })
    return payload
  }

  schema._zod.processJSONSchema = (context, json, place) => {
    const describe = (part: Schema, path: readonly (string | number)[]) =>
      z.core.processSchema(part, context, { ...place, path: [...place.path, ...path] })
    const { rule, isShared = false } = definition
    const describer: Describer = {
      target: context.target,
      partOf: (part, path, sharesValue) => describe(standIn(part, context.io, isShared || sharesValue), path),
      sameAs(other) {
        const part = standIn(other, context.io, isShared)
        describe(part, [])
        Object.assign(context.seen.get(schema) ?? {}, { ref: part })
      },
    }
    const { resolved } = rule
    if (resolved !== rule && originOf(resolved)) describer.sameAs(resolved)
    else Object.assign(json, describeRule(resolved, describer), definition.describe?.())
  }
})

export function schemaFor<Output>(definition: Omit<RuleDefinition, "type">): z.ZodType<Output> {
  return new ZodRule({ type: "routewright", ...definition } as never) as z.ZodType<Output>
}

const standIns = { alone: new WeakMap<Rule, Schema>(), shared: new WeakMap<Rule, Schema>() }

/**
 * The schema that describes a rule to `z.toJSONSchema`: usually the one that it was read from. But zod gives an
 * output object `additionalProperties: false`, which is wrong if another rule, such as an `allOf` member, declares
 * more of its properties. There the rule describes itself.
 */
function standIn(rule: Rule, io: "input" | "output", isShared: boolean): Schema {
  const { resolved } = rule
  const origin = originOf(rule)
  const mayBeClosed = io === "output" && (admitsType(rule, "object") || admitsType(rule, "array"))
  if (origin && !(isShared && mayBeClosed)) return origin
  const known = isShared ? standIns.shared : standIns.alone
  const schema = known.get(resolved) ?? schemaFor({ rule: resolved, isShared })
  known.set(resolved, schema)
  return schema
}
