import fs from "node:fs"
import path from "node:path"
import { describe, expect, test } from "vitest"
import { runVitest } from "../contract/run.ts"
import { FRAMEWORKS, load, running, typecheck } from "../support/index.ts"
import { copiesOf } from "./release.ts"

const copies = await copiesOf("d61d72f")
const TIDE = new Date("2030-01-02T03:04:05Z")

test("the program compiles with kept and with renewed code", async () => {
  expect(await typecheck(Object.values(copies))).toEqual([])
})

test("generating again keeps every file", () => {
  const filesIn = (dir) =>
    fs.readdirSync(dir, { recursive: true }).filter((it) => /generated.*\.(ts|md)$/.test(it))
  expect(filesIn(copies.renewed)).toEqual(expect.arrayContaining(filesIn(copies.kept)))
})

test("links into the reference still lead to their headings", () => {
  const headingsIn = (dir) =>
    fs
      .readdirSync(path.join(dir, "reference/generated"), { recursive: true })
      .filter((file) => file.endsWith(".md"))
      .flatMap((file) =>
        fs
          .readFileSync(path.join(dir, "reference/generated", file), "utf8")
          .match(/^#.*/gm)
          .map((it) => `${file} ${it}`),
      )
  expect(headingsIn(copies.renewed)).toEqual(expect.arrayContaining(headingsIn(copies.kept)))
})

describe.each(Object.entries(copies))("the program with %s code", async (_, dir) => {
  const program = await load({ dir }, "program.ts")

  test("calls a schema directly", () => expect(program.parsed).toEqual({ id: 1n, name: "Tern", fee: 150 }))

  test.each(FRAMEWORKS)("serves through %s", async (framework) => {
    const { url, send } = running((await program.servers[framework]()).server)
    expect(await program.useClient(url)).toEqual({
      put: ["2030 3", { id: 2n ** 53n + 1n, name: "Tern", fee: 1250, rig: "sloop" }],
      missing: "unknown",
      days: 3,
      scan: "ink",
      tides: [TIDE],
    })
    expect(await program.useSenders(url)).toEqual({ status: 204, refused: true })
    expect(program.docked.pop()).toMatchObject({ name: "Tern", launched: TIDE })

    const put = (id, json, token = "open") =>
      send({ method: "PUT", url: `/boats/${id}`, headers: { authorization: `Bearer ${token}` }, json })
    expect((await put(1, {})).json).toMatchObject({ status: 400, issues: [{ in: "body", path: ["name"] }] })
    expect((await put(1, { name: "a" }, "shut")).status).toBe(401)
    expect((await put(410, { name: "a" })).json).toMatchObject({ status: 410, detail: "Sunk" })
    expect((await send({ url: "/tides" })).text).toBe('{"at":"2030-01-02T03:04:05.000Z"}\n')
    if (framework === "express")
      expect((await send({ url: "/docs/openapi.json" })).json.info.title).toBe("Harbour")
    if (framework === "fastify")
      expect(program.phases).toEqual(["request_validation", "request_security", "request_handler"])
  })

  test("passes its contract tests", async () => {
    const { url } = running((await program.servers.express()).server)
    const outcomes = await runVitest(dir, url)
    expect(outcomes.filter((it) => it.status === "failed")).toEqual([])
    expect(outcomes.filter((it) => it.status === "passed").length).toBeGreaterThan(15)
  })
})
