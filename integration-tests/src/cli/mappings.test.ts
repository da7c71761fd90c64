import { type GenerateOptions, generate, UsageError } from "@routewright/cli"
import { expect, it } from "vitest"
import { createProject, description } from "./project.ts"

const schemas = {
  Money: { type: "string", format: "money" },
  Id: { type: "string", format: "uuid" },
  Count: { type: "integer" },
}
const money = { module: "./src/codecs.js", export: "money" }

function generateWith(typeMappings: GenerateOptions["typeMappings"]) {
  const { folder } = createProject({
    "package.json": { type: "module" },
    "api.json": { ...description(), components: { schemas } },
    "src/codecs.ts": "export const money = { decode: Number, encode: String }",
  })
  return generate({ cwd: folder, input: "api.json", output: "src/api", write: false, typeMappings })
}

it("imports a codec as seen from the output, and takes formats that are not in use yet", async () => {
  const { files } = await generateWith({ money, Count: "bigint", date: "Date", duration: money })
  expect(files.find(({ path }) => path === "schemas.ts").content).toContain('from "../codecs.js"')
})

it.each([
  [{ datetime: "Date" }, "names no format and no schema of the description. Did you mean `date-time`?"],
  [{ Mony: money }, "Did you mean `Money`?"],
  [{ int64: "Date" }, "`int64` cannot be Date"],
  [{ Id: "Date" }, "`Id` cannot be Date"],
  [{ Count: "Date" }, "`Count` cannot be Date"],
  [{ "date-time": "bigint" }, "`date-time` cannot be bigint"],
  [{ Money: { module: "./src/codec", export: "money" } }, "which does not exist"],
  [{ Money: { ...money, export: "Money" } }, "does not export"],
  [{ Money: { module: "./src/codecs.ts" } }, ".export must be a string"],
])("refuses the mapping %j", async (mappings, message) => {
  const error = await generateWith(mappings).catch((it) => it)
  expect(error).toBeInstanceOf(UsageError)
  expect(error.message).toContain(message)
})
