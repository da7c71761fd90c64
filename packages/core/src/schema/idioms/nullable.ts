import { type Located, within } from "../../location.ts"
import { fieldsOf } from "../../values.ts"
import { ASSERTIONS, type RawSchema } from "../keywords/raw-schema.ts"

/** Whether null is added to what the rest of a schema admits. */
export function isNullable(raw: RawSchema): boolean {
  if (raw.has("nullable")) return ownNullable(raw)
  if (raw.has("x-nullable") && raw.fields["x-nullable"] === true) {
    const message = "`x-nullable` has no effect in OpenAPI 3."
    return raw.source.idioms.follows("ignored-nullable", within(raw.location, "x-nullable"), { message })
  }
  if (!raw.has("allOf") || !Array.isArray(raw.fields.allOf)) return false
  return raw.children("allOf").some((member) => standsForNull(member, raw))
}

/** Whether a member or a branch of `parent` says nothing but `nullable: true`, and is taken to mean null. */
export function standsForNull({ value, location }: Located, parent: RawSchema): boolean {
  const fields = fieldsOf(value)
  const isConstraint = (keyword: string) => ASSERTIONS.has(keyword) || /^\$(dynamicR|r)ef$/.test(keyword)
  if (fields.nullable !== true || Object.keys(fields).some(isConstraint)) return false
  const { description, idioms } = parent.source
  // From 3.1, the member itself is reported for its `nullable`.
  if (description.version !== "3.0") return idioms.areFollowed
  const message = "A schema that only says `nullable` admits anything, and adds null to no other."
  return idioms.follows("ignored-nullable", within(location, "nullable"), { message })
}

function ownNullable(raw: RawSchema): boolean {
  const { description, idioms } = raw.source
  const isOldDialect = description.version === "3.0"
  if (!(isOldDialect ? raw.flag("nullable") : raw.fields.nullable === true)) return false
  if (isOldDialect && (raw.has("$ref") || (raw.list("enum")?.includes(null) ?? true))) return true
  const [message, advice] = isOldDialect
    ? ["Null is refused in spite of `nullable`, because `enum` does not list it.", "Add null to `enum`."]
    : ["`nullable` has no effect from OpenAPI 3.1 on.", 'Add "null" to `type`.']
  return idioms.follows("ignored-nullable", within(raw.location, "nullable"), {
    level: "warn",
    message,
    advice,
  })
}
