// What becomes of a value in generated schemas and types. Another SEED gives other schemas.
import fs from "node:fs"
import path from "node:path"
import { describe, expect, test } from "vitest"
import { generateFrom, load, typecheck } from "../../support/index.ts"
import { RUNTIMES } from "../compile.ts"
import { createOracle } from "./oracle.ts"
import { seed } from "./samples.ts"
import { sampleWorld } from "./world.ts"

const { names, plain, description, values, report } = await sampleWorld(Number(process.env.SCHEMAS ?? 90), 60)
const oracle = createOracle(plain)

const library = seed % 2 === 0 ? "zod" : "joi"
const generated = await generateFrom(description, { schemaBuilder: library })
const module = await load(generated, "generated/schemas.ts")

const requestName = (name: string) => (`s_${name}Input` in module ? `${name}Input` : name)
const validator = (name: string, mode?: object) => RUNTIMES[library].validator(module[`s_${name}`], 5, mode)

const trials = names.flatMap((name) => {
  const receive = validator(requestName(name))
  const recheck = validator(requestName(name), { rechecks: true })
  const send = validator(name, { outgoing: true, lenient: true })
  return values[name].map((value) => ({
    name,
    value,
    isValid: oracle.isValid(name, value),
    request: receive(value),
    rechecked: recheck(value),
    reply: send(value),
  }))
})
const valid = trials.filter((it) => it.isValid)

/** `faultOf` gives something for a trial that breaks the property. Only the first of each schema is shown. */
function holdsFor(some: typeof trials, faultOf: (trial: (typeof trials)[number]) => unknown) {
  // A property is only telling if it is put to the test.
  expect(some.length).toBeGreaterThan(names.length)
  const faults = some.flatMap((trial) => {
    const fault = faultOf(trial)
    return fault ? [[trial.name, report(trial.name, { value: trial.value, fault })]] : []
  })
  expect([...new Map(faults.reverse()).values()]).toEqual([])
}

describe("a value that is valid as written", () => {
  test("is accepted in a request", () => {
    holdsFor(valid, ({ request }) => request.problems)
  })

  test("is accepted in a reply, unless what is left after dropping is not valid", () => {
    holdsFor(valid, ({ name, reply }) => !reply.ok && oracle.isValid(name, reply.value) && reply.problems)
  })

  test("keeps every key that is declared or demanded, and none that is marked", () => {
    holdsFor(valid, ({ name, value, request, reply }) => {
      const faults = [
        ...(request.ok ? oracle.faultsOf(name, value, request.value, "readOnly") : []),
        ...(reply.ok ? oracle.faultsOf(name, value, reply.value, "writeOnly") : []),
      ]
      return faults.length > 0 && { faults, request: request.value, reply: reply.value }
    })
  })
})

test("a reply that is sent fits its schema: as a client reads it, and as written where nothing is write-only", () => {
  holdsFor(
    trials.filter((it) => it.reply.ok),
    ({ name, reply }) => {
      const isPlain = !oracle.holds(name, "writeOnly")
      const fits = validator(name)(reply.value).ok && (!isPlain || oracle.isValid(name, reply.value))
      return !fits && { sent: reply.value }
    },
  )
})

test("a request is rechecked by the same rule as a reply, where the sides are alike", () => {
  holdsFor(
    trials.filter((it) => !oracle.holds(it.name, "readOnly") && !oracle.holds(it.name, "writeOnly")),
    ({ rechecked, reply }) => rechecked.ok !== reply.ok && [rechecked.problems, reply.problems],
  )
})

// Tsc suspects a value that has none of a type's optional keys, though it fits.
const PRELUDE = `import type * as models from "./generated/models.js"
type Parts<T> = { [Key in keyof T]: Open<T[Key]> }
type Open<T> = T extends unknown[] ? Parts<T> : T extends object ? Parts<T> & { [key: string]: unknown } : T`

/** Whether one schema has filled in a default that another schema of the same key refuses. No type fits both. */
function hasClashingDefault(name: string, delivered: unknown) {
  return oracle.holds(name, "default") && !validator(requestName(name))(delivered).ok
}

test("what is delivered fits its type", async () => {
  const delivered = trials.flatMap(({ name, request, reply }) => [
    ...(request.ok && !hasClashingDefault(name, request.value)
      ? [[name, requestName(name), JSON.stringify(request.value)]]
      : []),
    ...(reply.ok ? [[name, name, JSON.stringify(reply.value)]] : []),
  ])
  const distinct = [...new Map(delivered.map((it) => [String(it), it])).values()]
  // JSON is also the text of a type, and one that is not held to have no further keys.
  const lines = distinct.map(
    ([, type, json], index) => `export const v${index} = (it: ${json}): Open<models.t_${type}> => it`,
  )
  const file = path.join(generated.dir, "fits.ts")
  fs.writeFileSync(file, [...lines, PRELUDE].join("\n"))

  expect(lines.length).toBeGreaterThan(names.length)
  // `Open` has no end for a tuple that holds itself.
  const errors = (await typecheck([generated.dir])).filter((it) => !it.message.startsWith("TS5115"))
  const faults = errors.map((error) => {
    const [name] = error.file === file ? distinct[error.line - 1] : [error.file]
    return [name, report(name, { error: error.message.slice(0, 500) })]
  })
  expect([...new Map(faults).values()]).toEqual([])
})
