import { z } from "zod"
import { type Parser, REFUSED } from "../rules/compiled.ts"
import { definitionOf, type Schema } from "./definition.ts"

// Compiled code repeats a schema at each use. Past this many, it grows too large for V8 to optimize.
const MOST_INLINED = 250

const sizes = new WeakMap<Schema, number>()

/** Whether zod's compiler gives exactly the verdict and output that JSON Schema asks of this schema. */
export function canCompile(schema: Schema): boolean {
  const mayEvaluate = !z.config().jitless && z.core.util.allowsEval.value && "compileFn" in z.core
  return mayEvaluate && sizeOf(schema) <= MOST_INLINED
}

/** Unlike `z.compile`, the result stops at the first fault, and never goes on to collect them all. */
export function compile(schema: Schema): Parser {
  const { compileFn, INVALID } = z.core
  const parse = compileFn(schema)
  return (value) => {
    const output = parse(value)
    return output === INVALID ? REFUSED : output
  }
}

function sizeOf(schema: Schema): number {
  const size = sizes.get(schema) ?? partsOf(schema)?.reduce((sum, part) => sum + sizeOf(part), 1) ?? Infinity
  sizes.set(schema, size)
  return size
}

/** Undefined for what must be walked: helpers, and objects with extra keys, of which zod skips `__proto__`. */
function partsOf(schema: Schema): readonly Schema[] | undefined {
  const definition = definitionOf(schema)
  switch (definition.type) {
    case "string":
    case "number":
    case "boolean":
    case "null":
    case "enum":
    case "literal":
    case "unknown":
    case "any":
    case "never":
      return []
    case "optional":
    case "nullable":
    case "default":
    case "prefault":
      return [definition.innerType]
    case "array":
      return [definition.element]
    case "union":
      return definition.options
    case "object": {
      const parts: Schema[] = Object.values(definition.shape)
      const keepsExtraKeys = definition.catchall && definitionOf(definition.catchall).type !== "never"
      // Zod takes a required key that holds `undefined` as present, but JSON would not carry it.
      const requiresAnything = parts.some((part) => ["unknown", "any"].includes(definitionOf(part).type))
      return keepsExtraKeys || requiresAnything ? undefined : parts
    }
    default:
      return undefined
  }
}
