import { KeyTable } from "./key-table.ts"
import { literal, type Source } from "./source.ts"

const OTHER = 0
/** A `switch` on strings compares with one after the other, which is quickest for so few. */
const MOST_COMPARED = 10

/**
 * A loop over the own properties of `value`, as `key` and `given`. Keys with the same statements share a case,
 * since V8 optimizes a small function sooner.
 */
export function forEachKey(
  source: Source,
  statements: Iterable<readonly [key: string, statements: string]>,
  otherwise: string,
  afterwards: readonly string[] = [],
): string[] {
  const cases = new Map([[otherwise, OTHER]])
  const byKey = new Map<string, number>()
  for (const [key, text] of statements) {
    const index = cases.get(text) ?? cases.size
    cases.set(text, index)
    byKey.set(key, index)
  }
  const { subject, labelOf } = byKey.size <= MOST_COMPARED ? byName(byKey) : byTable(byKey, source)
  return [
    "let place = -2",
    "for (const key in value) {",
    `if (!${source.constant(Object.prototype.hasOwnProperty)}.call(value, key)) continue`,
    "const given = value[key]",
    "let part",
    `switch (${subject}) {`,
    ...Array.from(
      cases,
      ([text, index]) => `${index === OTHER ? "default:" : labelOf(index)} ${text}\nbreak`,
    ),
    "}",
    ...afterwards,
    "}",
  ]
}

interface Switch {
  readonly subject: string
  labelOf(index: number): string
}

function byName(byKey: ReadonlyMap<string, number>): Switch {
  const labelOf = (index: number) =>
    [...byKey].flatMap(([key, it]) => (it === index ? `case ${literal(key)}:` : [])).join(" ")
  return { subject: "key", labelOf }
}

function byTable(byKey: ReadonlyMap<string, number>, source: Source): Switch {
  const table = new KeyTable(byKey)
  const [cells, finder] = [table.cells, table].map((it) => source.constant(it))
  return {
    subject: `(place += 2) < ${table.cells.length} && key === ${cells}[place] ? ${cells}[place + 1] : ${finder}.find(key, place)`,
    labelOf: (index) => `case ${index}:`,
  }
}
