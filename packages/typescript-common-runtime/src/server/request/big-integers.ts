import type { Alternative, Shape } from "../../schema/library.ts"
import { holdsBigInteger } from "../../schema/shapes.ts"
import { parseExact } from "../../wire/json-exact.ts"
import { isUnsafe, mayBeUnsafe } from "../../wire/json-numbers.ts"
import { isRecord } from "../values.ts"
import { ANYTHING, admits, itemOf, memberOf } from "./shapes.ts"

/** Past this length, asking whether the schema has a bigint (once, then cached) beats searching each text. */
const LONGEST_SEARCHED = 1024

/** No 64-bit integer is larger. The schema refuses a larger float as the client's fault, not the parser's. */
const LARGEST_ROUNDED = 2 ** 64

const answers = new WeakMap<Alternative, boolean>()

function wantsBigInteger(alternative: Alternative): boolean {
  const answer = answers.get(alternative) ?? holdsBigInteger([alternative])
  answers.set(alternative, answer)
  return answer
}

/**
 * Parses exactly if the schema maps any integer to bigint. Finding that out reads every schema that this one
 * refers to, so it waits for a text that could hold a large number.
 */
export function parseFor(shape: Shape, text: string): unknown {
  const mayMatter = shape.length > 0 && (text.length > LONGEST_SEARCHED || mayBeUnsafe(text))
  return mayMatter && shape.some(wantsBigInteger) ? parseWithFractions(shape, text) : JSON.parse(text)
}

/** A number with a fraction that is too fine for JavaScript, which rounds it to an integer. */
class Fraction {
  readonly rounded: number

  constructor(rounded: number) {
    this.rounded = rounded
  }
}

function parseWithFractions(shape: Shape, text: string): unknown {
  let hasFractions = false
  const value = parseExact(text, (rounded) => {
    hasFractions = true
    return new Fraction(rounded)
  })
  return hasFractions ? settleFractions(value, shape) : value
}

/** Where only a bigint will do, a fraction becomes NaN, which the schema refuses. Elsewhere it is rounded as usual. */
function settleFractions(value: unknown, shape: Shape): unknown {
  const pending: [holder: Record<string, unknown>, shape: Shape][] = []
  function settled(member: object, own: Shape): unknown {
    if (member instanceof Fraction) return takesOnlyBigIntegers(own) ? Number.NaN : member.rounded
    pending.push([member as Record<string, unknown>, own])
    return member
  }

  const root = isRecord(value) ? settled(value, shape) : value
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [holder, own] = next
    for (const key of Array.isArray(holder) ? holder.keys() : Object.keys(holder)) {
      const member = holder[key]
      if (isRecord(member)) holder[key] = settled(member, shapeAt(own, key))
    }
  }
  return root
}

/** As `memberOf`, but quick for the items of a list, of which a body can hold a million. */
function shapeAt(shape: Shape, key: string | number): Shape {
  if (shape.length === 0) return shape
  if (typeof key === "string") return memberOf(shape, key)
  if (shape.length === 1 && shape[0]?.type === "array") return shape[0].item(key)
  return admits(shape, "any") ? ANYTHING : itemOf(shape, key)
}

function takesOnlyBigIntegers(shape: Shape): boolean {
  const takesFractions = shape.some((it) => it.type === "any" || (it.type === "number" && !it.isBig))
  return !takesFractions && admits(shape, "number")
}

/** Whether the user's own body parser may have rounded an integer that the handler is to get as a bigint. */
export function isRounded(value: unknown, shape: Shape): boolean {
  if (typeof value === "number") {
    const mayBeRounded = isUnsafe(value) && Math.abs(value) <= LARGEST_ROUNDED
    return mayBeRounded && shape.some((it) => it.type === "number" && it.isBig)
  }
  if (!isRecord(value) || !shape.some(wantsBigInteger)) return false
  return Object.entries(value).some(([key, member]) => isRounded(member, memberOf(shape, key)))
}
