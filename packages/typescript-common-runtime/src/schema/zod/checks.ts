import { keywordsOf, type ScalarKeywords } from "../marks.ts"
import { type Check, definitionOfCheck } from "./definition.ts"

const NUMBER_FORMATS: Readonly<Record<string, ScalarKeywords>> = {
  safeint: { integer: true },
  int32: { integer: true, minimum: -(2 ** 31), maximum: 2 ** 31 - 1 },
}

/** The keywords that a check stands for on a schema of this type. Undefined for one that only zod can run. */
export function readCheck(check: Check, type: string): ScalarKeywords | undefined {
  const definition = definitionOfCheck(check)
  const hasLength = type === "string" || type === "array"
  switch (definition.check) {
    case "min_length":
      return hasLength ? { minLength: definition.minimum } : undefined
    case "max_length":
      return hasLength ? { maxLength: definition.maximum } : undefined
    case "string_format":
      return type === "string" && definition.format === "regex" && definition.pattern
        ? { patterns: [definition.pattern] }
        : undefined
    case "number_format":
      return type === "number" ? NUMBER_FORMATS[definition.format] : undefined
    case "greater_than":
      return type === "number"
        ? { [definition.inclusive ? "minimum" : "exclusiveMinimum"]: definition.value }
        : undefined
    case "less_than":
      return type === "number"
        ? { [definition.inclusive ? "maximum" : "exclusiveMaximum"]: definition.value }
        : undefined
    case "custom":
      return type === "string" || type === "number" ? keywordsOf(definition.fn) : undefined
    default:
      return undefined
  }
}

/** Such as `trim`, after which the other checks see another value. */
export function changesValue(check: Check): boolean {
  return definitionOfCheck(check).check === "overwrite"
}
