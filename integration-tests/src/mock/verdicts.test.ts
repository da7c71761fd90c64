import { describe, expect, it } from "vitest"
import { createProject } from "../cli/project.ts"
import { bothMocks, json, object } from "./both.ts"
import { startMock } from "./start.ts"

const integer = { type: "integer" }
const money = { $ref: "#/components/schemas/Money" }
const taking = (schema: object) => ({
  post: { requestBody: json(schema), responses: { 204: { description: "" } } },
})
const description = {
  openapi: "3.1.0",
  info: { title: "Verdicts", version: "1" },
  paths: {
    "/money": taking(money),
    "/int64": taking({ ...integer, format: "int64" }),
    "/uint64": taking({ ...integer, format: "uint64" }),
    "/digits": taking({ type: "string", format: "int64" }),
    "/patch": taking({ ...object({ name: integer }, []), minProperties: 1 }),
    "/either": taking({ oneOf: [{ minimum: 1 }, { maximum: 9 }] }),
    "/colour": taking({ enum: ["red", "blue"] }),
    "/prices": {
      get: {
        responses: {
          200: json(
            object({
              prices: { type: "array", items: money },
              has_more: { type: "boolean", examples: [true] },
            }),
          ),
        },
      },
    },
  },
  components: { schemas: { Money: { type: "string" } } },
}
const codec = `export const cents = {
  decode: (text: string) => BigInt(text),
  encode: (cents: bigint) => cents.toString(10),
}`
const typeMappings = { Money: { module: "./money.ts", export: "cents" } }
const posting = (body: string) => ({ method: "POST", body, headers: { "content-type": "application/json" } })

describe.each(await bothMocks(description, { typeMappings, files: { "money.ts": codec } }))(
  "$name",
  ({ fetch }) => {
    it.each([
      ["/money", '"100"', 204],
      ["/money", '"much"', 400],
      ["/int64", "9223372036854775807", 204],
      ["/int64", "9223372036854775808", 400],
      ["/uint64", "18446744073709551615", 204],
      ["/uint64", "-1", 400],
      ["/digits", '"12"', 204],
      ["/digits", '"twelve"', 400],
      ["/patch", '{"name": 1}', 204],
      ["/patch", '{"nmae": 1}', 400],
    ])("answers %s %s with %i, as a server of edition 2 does", async (path, body, status) => {
      expect((await fetch(path, posting(body))).status).toBe(status)
    })

    it("sends a made-up value as it travels, past the codec", async () => {
      expect(await (await fetch("/prices")).json()).toEqual({ prices: [expect.any(String)], has_more: false })
    })
  },
)

describe("the command", () => {
  const requests = {
    "/int64": "9223372036854775807",
    "/either": "5",
    "/colour": '"green"',
    "/patch": '{"nmae": 1}',
  }

  it.each([
    ["", [400, 400, 400, 204]],
    ["--type-mappings int64=bigint --lenient-one-of --enum-extensibility open", [204, 204, 204, 204]],
  ])("follows the flags [%s]", async (flags, statuses) => {
    const { folder } = createProject({ "api.json": description })
    const { url } = await startMock(`api.json ${flags}`.trim().split(" "), folder)
    const sent = Object.entries(requests).map(([path, body]) => fetch(url + path, posting(body)))
    expect((await Promise.all(sent)).map((it) => it.status)).toEqual(statuses)
  })

  it("refuses a mapping that names nothing", async () => {
    const refused = await createProject({ "api.json": description }).run(
      "mock api.json --type-mappings Mony=bigint",
    )
    expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining("Did you mean `Money`?") })
  })

  it("goes on without a codec that cannot be loaded, and says so", async () => {
    const config = { input: "api.json", output: "out", typeMappings }
    const files = {
      "api.json": description,
      "routewright.config.json": config,
      "money.ts": 'import "@/cents"',
    }
    const { url, output } = await startMock([], createProject(files).folder)
    expect((await fetch(`${url}/money`, posting('"much"'))).status).toBe(204)
    expect(output.stderr).toContain("without the codec for `Money`")
  })
})
