import fc from "fast-check"
import { expect, test, vi } from "vitest"
import { parseMoment } from "../../wire/conversions.ts"
import { formatUsualDate, parseUsualDate } from "./dates.ts"
import { isDateTime } from "./time-formats.ts"

const seeded = { seed: 1, numRuns: 3000 }
const [min, max] = [new Date("0000-01-01T00:00:00Z"), new Date("9999-12-31T23:59:59.999Z")]

test("a date is written as toJSON writes it", () => {
  const date = fc.date({ min, max, noInvalidDate: true })
  fc.assert(
    fc.property(date, (it) => formatUsualDate(it) === it.toJSON()),
    seeded,
  )
})

test("each day of a whole cycle of leap years is written and read back", () => {
  const wrong = []
  for (let day = 0; day < 146_097; day++) {
    const date = new Date(Date.UTC(1800, 0, 1 + day))
    const text = date.toJSON()
    const isRead = parseUsualDate(text)?.getTime() === date.getTime()
    if (formatUsualDate(date) !== text || !isRead) wrong.push(text)
  }
  expect(wrong).toEqual([])
})

test("an unusual date is left to its own toJSON", () => {
  class Local extends Date {
    override toISOString() {
      return "local"
    }
  }
  const ownToJson = Object.assign(new Date(0), { toJSON: () => "own" })
  for (const date of [new Date(+min - 1), new Date(+max + 1), new Date(Number.NaN), new Local(0), ownToJson])
    expect(formatUsualDate(date)).toBeUndefined()
})

test("so is every date in a program that has replaced toJSON, before or after the import", async () => {
  const { toJSON } = Date.prototype
  Date.prototype.toJSON = () => "replaced"
  try {
    vi.resetModules()
    const later = await import("./dates.ts")
    expect([formatUsualDate(new Date(0)), later.formatUsualDate(new Date(0))]).toEqual([undefined, undefined])
  } finally {
    Date.prototype.toJSON = toJSON
  }
})

test("a text that is read is a valid date-time, and gives the moment that parseMoment gives", () => {
  const digits = (max: number, length = 2) => fc.nat(max).map((it) => String(it).padStart(length, "0"))
  const joined = (separator: string, ...parts: fc.Arbitrary<string>[]) =>
    fc.tuple(...parts).map((it) => it.join(separator))
  const clock = joined(":", digits(24), digits(60))
  const text = joined(
    "",
    joined("T", joined("-", digits(9999, 4), digits(13), digits(32)), joined(":", clock, digits(60))),
    fc.stringMatching(/^(\.[0-9]{0,7})?$/),
    fc.oneof(fc.constantFrom("Z", "Z", "z", ""), joined("", fc.constantFrom("+", "-"), clock)),
  )
  const damaged = fc
    .tuple(text, fc.nat(32), fc.nat(1), fc.constantFrom("", ..."0:/-+.TZ x"))
    .map(([it, at, cut, insert]) => it.slice(0, at) + insert + it.slice(at + cut))
  const read = fc
    .sample(fc.oneof(text, damaged, damaged), { ...seeded, numRuns: 12_000 })
    .filter((it) => parseUsualDate(it))
  expect(read.length).toBeGreaterThan(500)
  expect(read.filter((it) => !isDateTime(it) || Number(parseUsualDate(it)) !== +parseMoment(it))).toEqual([])
})
