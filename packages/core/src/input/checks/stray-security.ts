import type { Reporter } from "../../diagnostics/reporter.ts"
import { suggest } from "../../diagnostics/suggest.ts"
import { type Located, within } from "../../location.ts"
import { field, fieldsOf, isExtension } from "../../values.ts"

const CONSEQUENCE = "so what it should protect would be open to anybody."

/**
 * Keys that are never a misspelt `security`: an operation's own fields, listed to spare thousands of
 * comparisons, and the similar word `severity`.
 */
const OTHER_WORDS = new Set(
  `security tags summary description externalDocs operationId parameters requestBody responses callbacks
  deprecated servers severity`.split(/\s+/),
)

/**
 * Reports a top-level `security` that is misspelt, or that wrong indentation has moved into a neighbouring
 * field.
 */
export function checkRootSecurity(root: Located, reporter: Reporter): void {
  checkSpelling(root, reporter)
  for (const key of ["info", "components", "paths"]) checkMisplaced(field(root, key), reporter)
}

/** As `checkRootSecurity`, for an operation. */
export function checkOperationSecurity(operation: Located, reporter: Reporter): void {
  checkSpelling(operation, reporter)
  for (const key of ["requestBody", "responses"]) checkMisplaced(field(operation, key), reporter)
}

/** Reports `security` on an object where it has no effect, such as a path item. */
export function checkMisplaced({ value, location }: Located, reporter: Reporter): void {
  const fields = fieldsOf(value)
  for (const key in fields) {
    const list = fields[key]
    if (!Array.isArray(list) || list.length === 0 || !(key === "security" || isNearMiss(key, list))) continue
    reporter.error({
      code: "misplaced-security",
      message: `\`${key}\` has no effect here, ${CONSEQUENCE}`,
      advice: "Write `security` on each operation, or at the top of the description.",
      location: within(location, key),
    })
  }
}

function checkSpelling({ value, location }: Located, reporter: Reporter): void {
  const fields = fieldsOf(value)
  for (const key in fields) {
    if (!isNearMiss(key, fields[key])) continue
    reporter.error({
      code: "misspelt-security",
      message: `\`${key}\` is not a field of OpenAPI, ${CONSEQUENCE}`,
      advice: "Did you mean `security`?",
      location: within(location, key),
    })
  }
}

function isNearMiss(key: string, value: unknown): boolean {
  if (OTHER_WORDS.has(key) || isExtension(key)) return false
  // This catches `securities` and `securityRequirements`, but not `securityDefinitions`, which is no list.
  return (/^secur/i.test(key) && Array.isArray(value)) || suggest(key, ["security"]) !== undefined
}
