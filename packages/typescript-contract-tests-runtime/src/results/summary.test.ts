import { expect, test } from "vitest"
import type { Outcome } from "./outcome.ts"
import { summarize } from "./summary.ts"

const STATES = ["failed", "skipped", "mended", "known", "passed"] as const

test.each([2, 90])("fits 100 lines for thousands of operations with %i obstacles", (obstacles) => {
  const outcomes = Array.from({ length: 5000 }, (_, index): Outcome => {
    const operation = `operation${index}`
    const attempts = [{ operation, obstacle: String(400 + (index % obstacles)) }]
    return { operation, name: "a case", state: STATES[index % 5] ?? "passed", causes: [`${index}`], attempts }
  })
  const lines = summarize(outcomes).split("\n")
  expect(lines.length).toBeLessThanOrEqual(100)
  expect(lines.slice(-2)).toEqual([
    "0 of 5000 operations reached a success.",
    "Cases: 2000 passed, 1000 failed, 1000 known from the baseline, 1000 skipped.",
  ])
})

test("counts a success that another operation's link has reached", () => {
  const passed = { name: "a case", state: "passed", causes: [] } as const
  const summary = summarize([
    { ...passed, operation: "read", attempts: [{ operation: "read", obstacle: "404" }] },
    { ...passed, operation: "create", attempts: [{ operation: "create" }, { operation: "read" }] },
  ])
  expect(summary).toMatch(/^2 of 2 operations/)
})
