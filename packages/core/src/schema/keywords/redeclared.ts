import { fieldsOf } from "../../values.ts"
import type { Schema } from "../model.ts"
import { namesIn, type RawSchema } from "./raw-schema.ts"

/** Points out a property that a child declares again and requires, as if that undid its parent's `readOnly`. */
export function checkRedeclared(raw: RawSchema, merged: Schema): void {
  if (merged.kind !== "object" || !(raw.has("allOf") || raw.has("$ref"))) return
  const own = [raw, ...raw.children("allOf").map((it) => raw.open(it))]
  const required = own.flatMap(({ fields }) =>
    Array.isArray(fields.required) ? namesIn(fields.required) : [],
  )
  const suspects = required.filter((name) => merged.properties.get(name)?.readOnly)
  if (suspects.length === 0) return
  for (const [name, { value, location }] of own.flatMap((it) => it.entries("properties"))) {
    const { readOnly, $ref, allOf } = fieldsOf(value)
    if (!suspects.includes(name) || (readOnly ?? $ref ?? allOf) !== undefined) continue
    raw.source.reporter.hint({
      code: "inherited-read-only",
      message: `\`${name}\` is \`readOnly\` in a schema that this one extends, so a request need not have it, and it is dropped.`,
      advice: "If a request is to set it, add `readOnly: false` here.",
      location,
    })
  }
}
