import { literal, propertyKey } from "../syntax/literals.ts"

/** A member of an object literal or type, or something falsy where there is none. */
export type Member = string | false | undefined

/** `name: value`, or nothing if there is no value. */
export function member(name: string, value: Member): Member {
  if (!value) return undefined
  // Under a key such as `constructor`, tsc would take the expected type from `Object` and widen the literals.
  return `${name in Object.prototype ? `[${literal(name)} as string]` : propertyKey(name)}: ${value}`
}

/** Braces that stay on one line if they fit. Undefined where they would be empty. */
export function inline(members: readonly Member[]): string | undefined {
  const present = members.filter(Boolean)
  if (present.length === 0) return undefined
  const hasComments = present.some((it) => String(it).startsWith("/**"))
  return hasComments ? block(present) : `{ ${present.join(", ")} }`
}

/** Braces with a line for each member. */
export function block(members: readonly Member[]): string {
  const text = members.filter(Boolean).join(",\n")
  return text === "" ? "{}" : `{\n${text}\n}`
}

/** A status as a key, with codes unquoted so that they are numbers to the compiler. */
export function statusKey(status: string): string {
  return /^[1-9]\d\d$/.test(status) ? status : propertyKey(status)
}
