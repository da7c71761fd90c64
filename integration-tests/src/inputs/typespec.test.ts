import { describe, expect, test, vi } from "vitest"
import { everyHandler, generateFrom, load, serve } from "../support/index.ts"

const SOURCE = `
import "@typespec/http";
import "@typespec/versioning";
import "@typespec/xml";
using Http;
using Versioning;
using Xml;

@service @versioned(Versions) namespace Harbour;
enum Versions { v1, v2 }

model Named { @path @renamedFrom(Versions.v2, "title") name?: string }
@route("/books") @get op books(...Named): void;
@route("/maps") @get op maps(...Named): void;
@route("/maps") @get op allMaps(): void;
@route("/a{/x}/b{/y}") @get op both(x?: int32, y?: int32): void;
@route("/logs{/day}") @get op log(day: string): void;
@route("/blobs?comp=list{&top}") @get op blobs(top?: int32): void;
@route("/files/{+rest}") @get op file(rest: string): void;

model Sail { area: int32 }
@name("Rig") model Rigging { @attribute id: int32; @unwrapped text: string }
model Boat {
  @renamedFrom(Versions.v2, "old") main: Sail;
  flags: string[];
  spare?: Sail[] | null;
  grid?: int32[][];
}
model Ship { rigs: Rigging[]; @unwrapped sail: Sail[] }
model Document<T> { @header contentType: "application/xml"; @body body: T }
@route("/boat") @put op boat(...Document<Boat>): Document<Boat>;
@route("/ship") @put op ship(...Document<Ship>): Document<Ship>;

model Parts { @header contentType: "multipart/form-data"; @multipartBody body: { one: HttpPart<Sail[]>; many: HttpPart<Sail>[] } }
@route("/sails") @post op sails(...Parts): Parts;
`

const options = { edition: 2, inputType: "typespec" } as const
const handled = vi.fn()
const handlerFor = (key: string) => (input) => {
  handled(key, input)
  return input.body ? { status: 200, body: input.body } : { status: 204 }
}
const server = await serve(SOURCE, everyHandler(handlerFor), options)
const { createClient } = await load(
  await generateFrom(SOURCE, { ...options, template: "typescript-fetch" }),
  "generated/client.ts",
)

describe("what TypeSpec's emitter loses", () => {
  test("is no cause for a warning", () => expect(server.warnings).toEqual([]))

  test.each([
    ["/books/a", "books", { name: "a" }],
    ["/books", "booksWithoutName", undefined],
    ["/maps", "allMaps", undefined],
    ["/a/1/b/2", "both", { x: 1, y: 2 }],
    ["/a/b/2", "bothWithoutX", { y: 2 }],
    ["/a/b", "bothWithoutYWithoutX", undefined],
    ["/logs/monday", "log", { day: "monday" }],
    ["/files/a/b.txt", "file", { rest: "a/b.txt" }],
  ])("%s reaches %s", async (path, key, params) => {
    expect((await fetch(server.url + path)).status).toBe(204)
    const [called, input] = handled.mock.lastCall
    expect([called, { ...input.params }]).toEqual([key, { ...params }])
  })

  test.each(["/booksa", "/logs"])("%s is not served", async (path) => {
    expect((await fetch(server.url + path)).status).toBe(404)
  })

  test("a route's fixed query is required", async () => {
    expect((await fetch(`${server.url}/blobs?top=1`)).status).toBe(400)
    expect((await fetch(`${server.url}/blobs?comp=list&top=1`)).status).toBe(204)
    expect(handled.mock.lastCall[1].query).toEqual({ comp: "list", top: 1 })
  })

  const main = "<main><area>1</area></main>"
  test.each([
    ["/boat", `<Boat>${main}<flags><string>a</string></flags></Boat>`, { main: { area: 1 }, flags: ["a"] }],
    [
      "/boat",
      `<Boat>${main}<flags/><spare><Sail><area>2</area></Sail></spare><grid><Array><int32>3</int32></Array></grid></Boat>`,
      { main: { area: 1 }, flags: [], spare: [{ area: 2 }], grid: [[3]] },
    ],
    [
      "/ship",
      '<Ship><rigs><Rig id="1">taut</Rig></rigs><sail><area>2</area></sail></Ship>',
      { rigs: [{ id: 1, text: "taut" }], sail: [{ area: 2 }] },
    ],
  ])("%s reads and writes %s", async (path, body, value) => {
    const headers = { "content-type": "application/xml" }
    const response = await fetch(server.url + path, { method: "PUT", headers, body })
    expect((await response.text()).replace(/^<\?.*?\?>/, "")).toBe(body)
    expect(handled.mock.lastCall[1].body).toEqual(value)
  })

  test.each([[[]], [[{ area: 1 }]], [[{ area: 1 }, { area: 2 }]]])("the list %j is one part", async (one) => {
    const body = { one, many: [{ area: 3 }, { area: 4 }] }
    const sent: unknown[] = []
    const partsOf = async (message: Request | Response) => [...(await message.clone().formData())]
    const client = createClient({
      baseUrl: server.url,
      async fetch(url, init) {
        const request = new Request(url, init)
        sent.push(await partsOf(request))
        const response = await fetch(request)
        sent.push(await partsOf(response))
        return response
      },
    })
    expect((await client.sails({ body })).body).toEqual(body)
    const parts = [
      ["one", JSON.stringify(one)],
      ["many", '{"area":3}'],
      ["many", '{"area":4}'],
    ]
    expect(sent).toEqual([parts, parts])
  })
})
