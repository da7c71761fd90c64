import fs from "node:fs"
import path from "node:path"
import { pathToFileURL } from "node:url"
import { describe, expect, test } from "vitest"
import { everyHandler, generateFrom, LIBRARIES, scratchFolder, serve, typecheck } from "../support/index.ts"

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
const json = (schema: object) => ({ content: { "application/json": { schema } } })
const takes = (operationId: string, schema: object) => ({
  operationId,
  requestBody: { required: true, ...json(schema) },
  responses: { 204: { description: "Done" } },
})

const description = {
  openapi: "3.0.3",
  paths: {
    "/lamps": { post: takes("addLamp", ref("Lamp")), patch: takes("patchLamp", ref("Lamp")) },
    "/spots": { post: takes("addSpot", ref("Spot")) },
    "/files/{proxy+}": {
      get: {
        operationId: "getFile",
        parameters: [{ name: "proxy+", in: "path", required: true, schema: { type: "string" } }],
        responses: { 204: { description: "Done" } },
      },
    },
  },
  "x-webhooks": { burntOut: { post: takes("burntOut", ref("Burn")) } },
  components: {
    schemas: {
      Lamp: {
        required: ["name"],
        properties: {
          name: { type: "string" },
          socket: { type: "string", enum: [14, 27], nullable: true },
          bulbs: { items: { properties: { lit: { type: "boolean", default: false } } } },
        },
      },
      Spot: { allOf: [ref("Lamp")], properties: { angle: { minimum: 0 } }, additionalProperties: false },
      Burn: { properties: { hours: { type: "integer" } } },
    },
  },
}

const HANDLERS = `
import type { AddLamp, AddSpot, PatchLamp } from "./generated/generated.ts"

export const addLamp: AddLamp = async ({ body }, respond) => {
  body.name satisfies string
  body.socket satisfies "14" | "27" | null | undefined
  body.bulbs?.map(({ lit }) => lit satisfies boolean)
  return respond.with204()
}
export const patchLamp: PatchLamp = async ({ body }, respond) => {
  // @ts-expect-error It has no default here.
  body.bulbs?.map(({ lit }) => lit satisfies boolean)
  return respond.with204()
}
export const addSpot: AddSpot = async ({ body }, respond) => {
  body satisfies { name: string; angle?: number | undefined }
  return respond.with204()
}
`

describe("--reading intended", () => {
  const folders: string[] = []

  test.each(LIBRARIES)("serves a description as it is meant, with %s", async (library) => {
    let input: object | undefined
    const handlers = everyHandler(() => (given: object) => {
      input = given
      return { status: 204 }
    })
    const { send, dir, warnings, files } = await serve(description, handlers, {
      library,
      reading: "intended",
    })
    const lamp = { name: "hall", socket: "14", bulbs: [{}] }
    expect(warnings).toEqual([])

    await send({ url: "/lamps", json: lamp })
    expect(input).toMatchObject({ body: { ...lamp, bulbs: [{ lit: false }] } })
    await send({ method: "PATCH", url: "/lamps", json: lamp })
    expect(input).toHaveProperty("body", lamp)
    await send({ url: "/files/a/b" })
    expect(input).toHaveProperty("params", { "proxy+": "a/b" })

    const spots = [{ name: "", socket: null, angle: 1 }, { name: "", angle: "1" }, { name: "", other: 1 }, 42]
    const replies = await Promise.all(spots.map((json) => send({ url: "/spots", json })))
    expect(replies.map((it) => it.status)).toEqual([204, 400, 400, 400])

    expect(files["schemas.ts"]).not.toContain("Burn")
    expect(Object.values(files).join()).toContain("s_Burn")
    fs.writeFileSync(path.join(dir, "handlers.ts"), HANDLERS)
    folders.push(dir)
  })

  test("gives types that handlers can use", async () => {
    expect(await typecheck(folders)).toEqual([])
  })
})

test("hints do not fail a strict run", async () => {
  const paths = { "/lamps": { patch: takes("patchLamp", { properties: { at: { format: "date-time" } } }) } }
  expect((await generateFrom({ paths }, { strict: true })).warnings).toEqual([])
})

test("TypeSpec's times and durations are as its own examples write them, under either reading", async () => {
  const source = `import "@typespec/http";
    using Http;
    @service namespace Shifts;
    @route("/shifts") @post op add(opens: plainTime, lasts: duration): void;`
  const file = pathToFileURL(path.join(scratchFolder({ "main.tsp": source }), "main.tsp"))
  const { send } = await serve(
    file,
    everyHandler(() => () => ({ status: 204 })),
  )
  const statusOf = async (json: object) => (await send({ url: "/shifts", json })).status
  expect(await statusOf({ opens: "12:34", lasts: "P123DT22H14M12.011S" })).toBe(204)
  expect(await statusOf({ opens: "25:00", lasts: "P1Y1D" })).toBe(400)
})
