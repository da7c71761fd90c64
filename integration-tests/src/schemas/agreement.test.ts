import fs from "node:fs"
import path from "node:path"
import { isDeepStrictEqual } from "node:util"
import Ajv from "ajv/dist/2020.js"
import fc from "fast-check"
import { beforeAll, expect, test } from "vitest"
import { z } from "zod"
import { typecheck } from "../support/index.ts"
import { sampleSchemas, seed, valueOfDepth } from "./arbitraries.ts"
import { compileSchemas, ref } from "./compile.ts"

const schemas = sampleSchemas(400)
const names = Object.keys(schemas)
const values = fc.sample(valueOfDepth(3), { seed, numRuns: 150 })

let zod: Awaited<ReturnType<typeof compileSchemas>>
let joi: typeof zod

beforeAll(async () => {
  zod = await compileSchemas(schemas, "zod")
  joi = await compileSchemas(schemas, "joi")
})

test("zod, joi and Ajv agree on the verdict, and zod and joi on the output and the problems", () => {
  const ajv = new Ajv({ strict: false, validateSchema: false, code: { optimize: false } })
  ajv.addSchema({ components: { schemas } }, "api")
  let valid = 0

  for (const name of names) {
    const accepts = ajv.compile({ $ref: `api${ref(name).$ref}` })
    const withZod = values.map((it) => zod.outcome(name, it))
    const verdicts = values.map((it) => accepts(it))
    valid += verdicts.filter(Boolean).length

    const disagreements = values.filter((it, index) => {
      const outcome = withZod[index]
      const expected = JSON.stringify("value" in outcome ? { ok: true, ...outcome } : { ok: false })
      return (
        "value" in outcome !== verdicts[index] ||
        JSON.stringify(joi.outcome(name, it)) !== JSON.stringify(outcome) ||
        [zod, joi].some((library) => !isDeepStrictEqual(library.direct(name, it), JSON.parse(expected)))
      )
    })
    const report = disagreements.slice(0, 1).map((it) => ({
      value: it,
      ajv: accepts(it),
      zod: [zod.outcome(name, it), zod.direct(name, it)],
      joi: [joi.outcome(name, it), joi.direct(name, it)],
    }))
    expect.soft(report, `${name} = ${JSON.stringify(schemas[name])}`).toEqual([])
  }
  // Agreeing is only telling if both verdicts are common.
  expect(valid / (names.length * values.length)).toBeGreaterThan(0.2)
  expect(valid / (names.length * values.length)).toBeLessThan(0.8)
})

test("z.toJSONSchema gives a schema with the same verdicts, which also admits every output", () => {
  const ajv = new Ajv({ strict: false, code: { optimize: false } })
  for (const name of names.filter((_, index) => index % 3 === 0)) {
    const [input, output] = (["input", "output"] as const).map((io) =>
      ajv.compile(z.toJSONSchema(zod.module[`s_${name}`], { io })),
    )
    const disagreements = values.filter((it) => {
      const { ok, value } = zod.validate(name, it)
      // Dropping a key can break `minProperties` or `not`.
      return input(it) !== ok || (ok && isDeepStrictEqual(value, it) && !output(value))
    })
    expect.soft(disagreements.slice(0, 1), `${name} = ${JSON.stringify(schemas[name])}`).toEqual([])
  }
})

test("the code compiles, and what zod infers fits the models", async () => {
  const lines = [
    'import type { z } from "zod"',
    'import type * as models from "./generated/models.js"',
    'import type * as schemas from "./generated/schemas.js"',
    ...names.map(
      (it) => `export const fits${it} = (it: z.output<typeof schemas.s_${it}>): models.t_${it} => it`,
    ),
  ]
  fs.writeFileSync(path.join(zod.dir, "fits.ts"), lines.join("\n"))
  expect(await typecheck([zod.dir, joi.dir], { declaration: true })).toEqual([])
})
