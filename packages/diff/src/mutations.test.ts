import { isDeepStrictEqual } from "node:util"
import { Judge, type Operation, type Side } from "@routewright/core"
import { expect, test } from "vitest"
import { diffInputs } from "./index.ts"
import { giving, inputOf, taking } from "./testing/compare.ts"
import { RandomSchemas, type Written } from "./testing/random-schemas.ts"

// For a longer run: DIFF_SEEDS=2,3,4
const SEEDS = (process.env.DIFF_SEEDS ?? "1").split(",").map(Number)
const SCHEMAS = 200
const VALUES = 60

function descriptionOf(schemas: Written[], side: Side) {
  const operation = side === "request" ? taking : giving
  return {
    paths: Object.fromEntries(schemas.map((_, at) => [`/${at}`, { post: operation(refTo(at)) }])),
    components: { schemas: Object.fromEntries(schemas.map((it, at) => [`S${at}`, it])) },
  }
}

const refTo = (at: number) => ({ $ref: `#/components/schemas/S${at}` })
const schemaOf = ({ body, responses }: Operation) => (body ?? responses[0]).content[0].schema

test.each(SEEDS.flatMap((seed) => [[seed, "request"] as const, [seed, "response"] as const]))(
  "no value refutes a compatible edit, and each offered value is real (seed %i, %s)",
  async (seed, side) => {
    const random = new RandomSchemas(seed * 2 + Number(side === "request"))
    const old = Array.from({ length: SCHEMAS }, (_, at) => random.schema(3, refTo(at)))
    const now = old.map((it, at) => random.edited(at % 3 === 0 ? random.edited(it) : it))
    const inputs = [await inputOf(descriptionOf(old, side)), await inputOf(descriptionOf(now, side))]
    const changes = diffInputs(inputs[0], inputs[1])
    const [sender, receiver] = side === "request" ? inputs : inputs.toReversed()
    const judge = new Judge({ side })
    const counts = { safe: 0, shown: 0, unsettled: 0, missed: 0, tried: 0 }

    for (const [at, written] of (side === "request" ? old : now).entries()) {
      const isSent = (value: unknown) => judge.admits(schemaOf(sender.operations[at]), value)
      const isTaken = (value: unknown) => judge.admits(schemaOf(receiver.operations[at]), value)
      // A value that misses the branch it was made for may fit another, which does not declare its properties.
      const isDeclared = (value: unknown) =>
        isDeepStrictEqual(judge.output(schemaOf(sender.operations[at]), value), value)
      const own = changes.filter((it) => it.operations.includes(`POST /${at}`))
      const about = JSON.stringify({ old: old[at], new: now[at], changes: own.map((it) => it.message) })

      for (const { evidence, severity } of own) {
        if (severity === "breaking") expect(evidence, about).toBeDefined()
        if (evidence)
          expect.soft([isSent(evidence.value), isTaken(evidence.value)], about).toEqual([true, false])
      }
      const values = Array.from({ length: VALUES }, () => random.value(written, written)).filter(
        (it) => isSent(it) && isDeclared(it),
      )
      const refused = values.filter((it) => !isTaken(it))
      if (own.some((it) => it.evidence)) counts.shown++
      else if (own.some((it) => it.severity === "possible")) {
        if (refused.length > 0) counts.missed++
        if (own.some((it) => it.severity === "possible" && it.code !== "property-removed")) counts.unsettled++
      } else {
        expect.soft(refused.slice(0, 1), about).toEqual([])
        counts.safe++
        counts.tried += values.length
      }
    }

    expect(counts.tried).toBeGreaterThan(SCHEMAS * 5)
    expect(counts.shown).toBeGreaterThan(SCHEMAS / 5)
    expect(counts.unsettled).toBeLessThan(SCHEMAS / 10)
    expect(counts.missed).toBeLessThan(SCHEMAS / 50)
  },
)
