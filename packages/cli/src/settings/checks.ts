import { didYouMean } from "../wording.ts"

/**
 * Returns a sentence for each fault of a value. `place` names it for the user, as in `config.input`. A
 * message never quotes the value, which may be a secret.
 */
export type Check = (value: unknown, place: string) => string[]

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value)
}

export const text: Check = (value, place) =>
  typeof value === "string" && value !== "" ? [] : [`${place} must be a string that is not empty.`]

export const boolean: Check = (value, place) =>
  typeof value === "boolean" ? [] : [`${place} must be true or false.`]

export const callable: Check = (value, place) =>
  typeof value === "function" ? [] : [`${place} must be a function.`]

export function oneOf(choices: readonly string[]): Check {
  return (value, place) => {
    if (typeof value === "string" && choices.includes(value)) return []
    const advice = typeof value === "string" ? didYouMean(value, choices) : ""
    return [`${place} must be one of ${choices.join(", ")}.${advice}`]
  }
}

export function listOf(item: Check): Check {
  return (value, place) =>
    Array.isArray(value) && value.length > 0
      ? value.flatMap((entry, index) => item(entry, `${place}[${index}]`))
      : [`${place} must be a list that is not empty.`]
}

export function oneOrListOf(item: Check): Check {
  return (value, place) => (Array.isArray(value) ? listOf(item) : item)(value, place)
}

export function recordOf(item: Check): Check {
  return (value, place) =>
    isRecord(value)
      ? Object.entries(value).flatMap(([key, entry]) => item(entry, `${place}[${JSON.stringify(key)}]`))
      : [`${place} must be an object.`]
}

export function object(fields: Readonly<Record<string, Check>>, required: readonly string[] = []): Check {
  return (value, place) => {
    if (!isRecord(value)) return [`${place} must be an object.`]
    return [...new Set([...Object.keys(value), ...required])].flatMap((key) => {
      const check = Object.hasOwn(fields, key) ? fields[key] : undefined
      if (!check) return [`${place} has the unknown key \`${key}\`.${adviceOnKey(key, Object.keys(fields))}`]
      return value[key] === undefined && !required.includes(key) ? [] : check(value[key], `${place}.${key}`)
    })
  }
}

function adviceOnKey(key: string, known: readonly string[]): string {
  return didYouMean(key, known) || ` Its keys are ${known.join(", ")}.`
}
