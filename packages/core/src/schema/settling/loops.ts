import type { Reporter } from "../../diagnostics/reporter.ts"
import { alongside, dereference } from "../analysis.ts"
import type { NamedSchema, Schema } from "../model.ts"

/**
 * Cuts references that lead back to their own schema without entering a property or an item, as in
 * `A: { allOf: [A] }`. No validator could finish those. The reference becomes `never` in a union and `any`
 * elsewhere, which leaves the rest of the schema as it is.
 */
export function cutLoops(schemas: readonly NamedSchema[], reporter: Reporter): void {
  const open = new Set<NamedSchema>()
  const done = new Set<NamedSchema>()

  function enter(named: NamedSchema): void {
    if (done.has(named)) return
    open.add(named)
    visit(named.schema, named, false)
    open.delete(named)
    done.add(named)
  }

  function visit(schema: Schema, owner: NamedSchema, isBranch: boolean): void {
    if (schema.kind !== "ref") {
      for (const child of alongside(schema))
        visit(child, owner, schema.kind === "union" || schema.kind === "tagged")
    } else if (!open.has(schema.target)) {
      enter(schema.target)
    } else {
      const isEmpty = dereference(schema).kind === "ref"
      reporter[isEmpty ? "error" : "invalid"]({
        code: "schema-loop",
        message: `\`${schema.target.name}\` is defined by itself${isEmpty ? " and by nothing else." : ", so this reference is ignored."}`,
        advice: "A schema can refer to itself only inside a property or an item.",
        location: schema.location ?? owner.location,
      })
      Object.assign(schema, { kind: isBranch ? "never" : "any", target: undefined })
    }
  }

  for (const named of schemas) enter(named)
}
