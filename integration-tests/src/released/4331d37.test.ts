import { pathToFileURL } from "node:url"
import { describe, expect, test } from "vitest"
import { z } from "zod"
import { listen, load, running, scratchFolder, typecheck } from "../support/index.ts"
import { copiesOf, ENTRIES } from "./release.ts"

const { kept, renewed } = await copiesOf("4331d37")

test("the program compiles with kept and with renewed code", async () => {
  expect(await typecheck([kept, renewed])).toEqual([])
})

test("an adapter that hands Node's request to an endpoint gets its reply", async () => {
  const entry = (name) => import(pathToFileURL(ENTRIES[name]).href)
  const { createDispatcher, RuntimeError, setHeaders } = await entry("typescript-common-runtime/server")
  const { schemaLibrary } = await entry("typescript-common-runtime/zod")
  const items = { "application/jsonl": z.number() }
  const contract = () => ({
    body: { content: { "application/json": z.array(z.number()) } },
    responses: { 200: { content: items }, 201: { content: { "application/json": z.number() } } },
  })
  const api = { schemaLibrary, operations: { add: { method: "POST", path: "/", contract } } }
  const add = ({ body }, respond) =>
    body.length > 1 ? respond.with200().body(body) : respond.with201().body(body[0])
  const dispatcher = createDispatcher(api, { add }, {}, RuntimeError)
  const { send } = await listen(async (req, res) => {
    const match = dispatcher.find(req.method, req.url)
    const reply = await match.target.endpoint
      .serve(match, { req, res, parsed: req, native: [req] })
      .catch((it) => it)
    res.statusCode = reply.status
    if (reply instanceof RuntimeError) return res.end(reply.phase)
    setHeaders(res, reply.headers)
    if (reply.body.kind === "stream") reply.body.readable.pipe(res)
    else res.end(reply.body.data)
  })
  const answers = await Promise.all([[1], [1, 2], ["a"]].map((json) => send({ url: "/", json })))
  expect(answers.map(({ status, text }) => `${status} ${text}`)).toEqual([
    "201 1",
    "200 1\n2\n",
    "400 request_validation",
  ])
})

test("an adapter that names the released types compiles", async () => {
  const file = ENTRIES["typescript-common-runtime/server"]
  const adapter = `
    import type { ServerResponse } from "node:http"
    import { addParams, type Dispatcher, type Match, type Outgoing } from ${JSON.stringify(file)}
    import { requireWritable, setHeaders } from ${JSON.stringify(file)}

    function send({ headers, body }: Outgoing, res: ServerResponse) {
      setHeaders(res, headers.set("x-adapter", "mine"))
      if (body?.kind === "stream") body.readable.pipe(res)
      else if (body?.kind !== "json") res.end(body?.data)
      else {
        if (!body.isClosed) requireWritable(body.value)
        res.end(JSON.stringify(body.value))
      }
    }
    export async function serve(match: Match<never>, res: ServerResponse) {
      const outgoing = await match.target.endpoint.serve(match, { req: res.req, res, parsed: {}, native: [] })
      if (outgoing) send(outgoing, res)
    }
    export function ignoringCase({ methods, find }: Dispatcher<never>): Dispatcher<never> {
      return { methods, find: (method, path) => find(method, path.toLowerCase()) }
    }
    addParams({}, { route: { method: "GET", path: "/{id}", names: ["id"] }, values: ["1"] })`
  expect(await typecheck([scratchFolder({ "adapter.ts": adapter })])).toEqual([])
})

const VALID = {
  name: "old rex",
  id: 1,
  born: null,
  weight: 19.99,
  parent: { name: "max" },
  sound: { kind: "Bark", volume: 3 },
  toys: ["a", "b"],
  labels: { "x-a": 1 },
  spot: { row: 2 },
  code: 9,
  note: 4,
  owner: { phone: "1" },
  route: ["park"],
  diet: { kind: "dry", grams: 100 },
}
const INVALID = [
  [{ name: `${"a".repeat(19)}!` }, ["name"]],
  [{ born: "yesterday" }, ["born"]],
  [{ weight: 0.001 }, ["weight"]],
  [{ parent: { parent: { name: "max" } } }, ["parent", "name"]],
  [{ sound: { kind: "Bark" } }, ["sound", "volume"]],
  [{ toys: ["a", "a"] }, ["toys"]],
  [{ labels: { "x-a": "1" } }, ["labels", "x-a"]],
  [{ spot: { row: 3 } }, ["spot"]],
  [{ code: 6 }, ["code"]],
  [{ note: "none" }, ["note"]],
  [{ owner: { phone: "1", fax: "2" } }, ["owner", "fax"]],
  [{ route: ["park", "home"] }, ["route", 1]],
  [{ diet: { kind: "dry" } }, ["diet", "grams"]],
]

describe.each([
  ["kept", kept],
  ["renewed", renewed],
])("the program with %s code", async (_, dir) => {
  const program = await load({ dir }, "program.ts")

  test("calls a schema directly", () => expect(program.parsed).toEqual({ name: "rex", size: "small" }))

  test.each(["startExpress", "startKoa"])("serves through %s", async (start) => {
    const { port, send } = running((await program[start]()).server)
    const put = (json, id = 7, key = "k") =>
      send({ method: "PUT", url: `/pets/${id}`, headers: { "x-key": key }, json })

    expect(await program.useClient(port)).toEqual({
      put: ["a+b calm", { id: 7, name: "rex", size: "small", born: "2020-01-02T03:04:05Z" }],
      photo: "pixels",
      names: ["a", "b"],
    })
    expect((await put(VALID)).json).toEqual({ id: 7, name: "old rex", size: "small", born: null })
    expect((await send({ url: "/adopted", json: { kind: "Purr" } })).status).toBe(204)
    for (const [change, path] of INVALID) {
      expect((await put({ ...VALID, ...change })).json).toMatchObject({ issues: [{ in: "body", path }] })
    }

    program.phases.length = 0
    expect((await put({})).json).toEqual({
      type: "about:blank",
      title: "Bad Request",
      status: 400,
      detail: 'body "name" is required',
      issues: [{ in: "body", path: ["name"], message: "is required" }],
    })
    expect((await put(VALID, 7, "wrong")).status).toBe(401)
    expect((await put(VALID, 410)).json).toMatchObject({ status: 410, detail: "Adopted" })
    expect(program.phases).toEqual(["request_validation", "request_security", "request_handler"])
  })
})
