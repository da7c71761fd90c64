import { generate } from "@routewright/cli"
import { describe, expect, test } from "vitest"
import { generateFrom, scratchFolder } from "../support/index.ts"

const properties = {
  at: { type: "string", format: "date-time" },
  id: { type: "integer", format: "int64" },
  count: { type: "integer", format: "uint64" },
  day: { type: "string", format: "date" },
}
const description = { components: { schemas: { Row: { required: Object.keys(properties), properties } } } }

async function typesWith(settings) {
  const { files } = await generateFrom(description, settings)
  const types = [...files["models.ts"].matchAll(/\b(?:at|id|count|day): (\w+)/g)].map((it) => it[1])
  return `${types.join(" ")}${/\| string/.test(files["models.ts"]) ? ", or no object" : ""}`
}

test.each([
  [{}, "string number number string, or no object"],
  [{ edition: 1 }, "string number number string, or no object"],
  [{ edition: 2 }, "Date bigint bigint string"],
  [{ edition: 2, reading: "literal" }, "Date bigint bigint string, or no object"],
  [{ edition: 2, typeMappings: { date: "Date" } }, "Date bigint bigint Date"],
  [{ edition: 2, typeMappings: { int64: "off" } }, "Date number bigint string"],
])("%j gives %s", async (settings, expected) => {
  expect(await typesWith(settings)).toBe(expected)
})

test.each([3, "2", 0])("the edition %j is refused", async (edition) => {
  await expect(generateFrom(description, { edition })).rejects.toThrow("edition must be the number 1 or 2")
})

describe("an option that does nothing", () => {
  const cwd = scratchFolder({
    "api.json": { openapi: "3.1.0", info: { title: "T", version: "1" }, paths: {} },
  })

  test.each([
    [{ senders: true }, ["`--senders` (config `senders`) does nothing for the template typescript-express."]],
    [{ senders: false }, []],
    [{ senders: true, template: "typescript-fetch" }, []],
    [{ senders: true, template: { name: "mine", generate: () => [] } }, []],
  ])("%j", async (settings, messages) => {
    const { hints } = await generate({ cwd, input: "api.json", write: false, strict: true, ...settings })
    expect(hints.map((it) => it.message)).toEqual(messages)
  })
})
