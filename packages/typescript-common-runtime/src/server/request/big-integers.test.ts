import { expect, test } from "vitest"
import { parseFor } from "./big-integers.ts"

const [big, float, nothing] = [{ type: "number", isBig: true }, { type: "number" }, { type: "null" }]
const listOf = (...items) => ({
  type: "array",
  item: (index) => [items[index % items.length]],
  parts: () => [items],
})
const objectOf = (members) => ({
  type: "object",
  names: Object.keys(members),
  property: (name) => members[name] ?? [],
  parts: () => Object.values(members),
})

test("a long list of short spellings is read exactly", () => {
  const text = `[${Array(50_000).fill("1e18,-123456789e10")}]`
  expect(new Set(parseFor([listOf(big)], text))).toEqual(new Set([10n ** 18n, -1234567890000000000n]))
})

test("a fraction that rounds to an integer is NaN just where only a bigint will do", () => {
  const pairs = listOf(big, float)
  const shape = [objectOf({ id: [big], either: [big, float], pairs: [pairs], nullable: [pairs, nothing] })]
  const list = "[1e-400,1e-400,4503599627370497.5,-1e-400,0e-400]"
  const settled = [Number.NaN, 0, Number.NaN, -0, 0]
  expect(
    parseFor(shape, `{"id":1e-400,"either":1e-400,"pairs":${list},"nullable":${list},"other":[1e-400]}`),
  ).toEqual({ id: Number.NaN, either: 0, pairs: settled, nullable: settled, other: [0] })
})
