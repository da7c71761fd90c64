import type { Alternative, Shape } from "../../schema/library.ts"
import { holdsBigInteger } from "../../schema/shapes.ts"
import { parseExact } from "../../wire/json.ts"
import { isUnsafe, MAY_BE_UNSAFE } from "../../wire/json-numbers.ts"
import { isRecord } from "../values.ts"
import { memberOf } from "./shapes.ts"

/** A longer text is not searched for large numbers, since asking the schemas once is cheaper in the end. */
const LONGEST_SEARCHED = 1024

/** Larger numbers are the client's fault, whoever has parsed them. */
const LARGEST_ROUNDED = 2 ** 64

const answers = new WeakMap<Alternative, boolean>()

function wantsBigInteger(alternative: Alternative): boolean {
  const answer = answers.get(alternative) ?? holdsBigInteger([alternative])
  answers.set(alternative, answer)
  return answer
}

/** Parses exactly where the schema maps an integer to bigint. Asking reads every schema in reach, so it is put off. */
export function parseFor(shape: Shape, text: string): unknown {
  const mayMatter = shape.length > 0 && (text.length > LONGEST_SEARCHED || MAY_BE_UNSAFE.test(text))
  return mayMatter && shape.some(wantsBigInteger) ? parseExact(text) : JSON.parse(text)
}

/** Whether a value that others have parsed has lost digits that the handler is promised. */
export function isRounded(value: unknown, shape: Shape): boolean {
  if (typeof value === "number") {
    const mayBeRounded = isUnsafe(value) && Math.abs(value) <= LARGEST_ROUNDED
    return mayBeRounded && shape.some((it) => it.type === "number" && it.isBig)
  }
  if (!isRecord(value) || !shape.some(wantsBigInteger)) return false
  return Object.entries(value).some(([key, member]) => isRounded(member, memberOf(shape, key)))
}
