import { expect, test } from "vitest"
import { type Outcome, REACHES } from "./outcome.ts"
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

test("does not count the outcomes of requireSuccess as cases", () => {
  const summary = summarize([
    { operation: "list", name: "a case", state: "passed", causes: [], attempts: [{ operation: "list" }] },
    { operation: "read", name: "a case", state: "skipped", causes: ["no id"], attempts: [] },
    { operation: "list", name: REACHES, state: "passed", causes: [], attempts: [] },
    { operation: "read", name: REACHES, state: "failed", causes: ["a success is required"], attempts: [] },
  ])
  expect(summary).toContain("a success is required (read)")
  expect(summary).toMatch(/1 of 2 operations reached a success.\nCases: 1 passed, 0 failed, 1 skipped.$/)
})
