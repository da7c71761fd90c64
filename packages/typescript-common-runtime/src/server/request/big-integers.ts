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
  const root = { value }
  const pending: [holder: Record<string, unknown>, shapeAt: (key: string) => Shape][] = [[root, () => shape]]
  for (const [holder, shapeAt] of pending) {
    for (const [key, member] of Object.entries(holder)) {
      if (!isRecord(member)) continue
      const own = shapeAt(key)
      if (member instanceof Fraction) holder[key] = takesOnlyBigIntegers(own) ? Number.NaN : member.rounded
      else pending.push([member, (name) => memberOf(own, name)])
    }
  }
  return root.value
}

function takesOnlyBigIntegers(shape: Shape): boolean {
  const numbers = shape.filter((it) => it.type === "number" || it.type === "any")
  return numbers.length > 0 && numbers.every((it) => it.type === "number" && it.isBig)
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
