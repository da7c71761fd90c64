import { expect, it } from "vitest"
import { SHOP, startMock } from "../mock/start.ts"
import { generateFrom, typecheck } from "../support/index.ts"
import { runVitest } from "./run.ts"

const settings = { template: "typescript-contract-tests", xmlBodies: "objects" } as const
const grouped = await generateFrom(SHOP, { ...settings, groupingStrategy: "first-tag", schemaBuilder: "joi" })

it("passes with forms, XML, uploads and streams, in a file for each group", async () => {
  const outcomes = await runVitest(grouped.dir, (await startMock()).url)
  expect(new Set(outcomes.map((it) => it.file))).toEqual(
    new Set(["generated/pets.test.ts", "generated/media.test.ts"]),
  )
  // Without real credentials there are no wrong ones.
  const proving = outcomes.filter((it) => !it.name.endsWith("refuses a wrong credential"))
  expect(proving.filter((it) => it.status !== "passed")).toEqual([])
  expect(outcomes.map((it) => it.name)).toEqual(
    expect.arrayContaining([
      "listPets refuses: query.kinds.0 is not one of its listed values",
      "listPets refuses: query.born.after is not a valid date",
      "listPets refuses: headers.x-trace does not match ^[0-9a-f]{8}$",
      "listPets refuses: cookies.theme is not one of its listed values",
      "createPet answers a valid request as application/xml",
      "createPet refuses: body.name is missing (as application/x-www-form-urlencoded)",
      "createPet follows the link read of 201",
      "putPhoto refuses: body.photo has more bytes than its limit of 100",
      "feed answers a valid request",
    ]),
  )
})

it("names what it skips, writes long values briefly, and compiles", async () => {
  const impossible = { type: "string", minLength: 3, pattern: "^a$" }
  const responses = { 204: { description: "" } }
  const paths = {
    "/a": {
      get: { parameters: [{ name: "q", in: "query", required: true, schema: impossible }], responses },
    },
    "/b": { trace: { responses } },
  }
  const skipping = await generateFrom({ paths }, settings)
  expect(skipping.files["contract.test.ts"]).toContain(
    "for query.q, no value was found that fits the schema at #/paths",
  )
  expect(skipping.files["contract.test.ts"]).toContain("fetch cannot send TRACE")
  expect(grouped.files["media.test.ts"]).toContain('.padEnd(5001, "x")')
  expect(await typecheck([grouped.dir, skipping.dir].map((dir) => `${dir}/generated`))).toEqual([])
})
