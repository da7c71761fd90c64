import { createHash, randomBytes } from "node:crypto"
import fs from "node:fs"
import path from "node:path"
import { gzipSync } from "node:zlib"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { scratchFolder } from "../support/index.ts"
import { binary, done, failing, integer, list, object, ok, post, useApi } from "./api.ts"
import { frameworks } from "./frameworks.ts"

const BYTES = "application/octet-stream"
const content = {
  [BYTES]: { schema: binary },
  "multipart/form-data": { schema: object({ files: list(binary), count: integer }) },
}
const responses = { ...done, ...ok({ [BYTES]: { schema: binary } }) }
const description = { paths: { "/": { post: { requestBody: { content }, responses } } } }

const large = randomBytes(1_500_000)
const hashOf = (bytes) => createHash("sha256").update(new Uint8Array(bytes)).digest("hex")

function form(count, ...files) {
  const body = new FormData()
  for (const bytes of files) body.append("files", new File([bytes], "../a.png", { type: "image/png" }))
  body.append("count", count)
  return { method: "POST", body }
}

describe.each(frameworks)("uploads on $name", (framework) => {
  const directory = path.join(scratchFolder(), "made", "when", "needed")
  const api = useApi(framework, description, { uploads: { directory }, limits: { upload: 4_000_000 } })
  const kept = () => (fs.existsSync(directory) ? fs.readdirSync(directory) : [])
  const expectEmptied = () => vi.waitFor(() => expect(kept()).toEqual([]), 10_000)

  /** What a handler finds, on disk and in its input. */
  async function look(init) {
    let found = {}
    await api.send("/", init, async (respond) => {
      const { body } = api.seen().input
      const blobs = body.files ?? [body]
      found = {
        blobs,
        modes: kept().map((name) => fs.statSync(path.join(directory, name)).mode & 0o777),
        hashes: await Promise.all(blobs.map(async (it) => hashOf(await it.arrayBuffer()))),
      }
      return respond.with204()
    })
    return found
  }

  test.each([
    ["a binary body", () => post(BYTES, large)],
    ["a compressed one", () => post(BYTES, gzipSync(large), { "content-encoding": "gzip" })],
    ["a file", () => form(1, large)],
  ])("%s is in a private file while the handler runs", async (_, init) => {
    expect(await look(init())).toMatchObject({ modes: [0o600], hashes: [hashOf(large)] })
    await expectEmptied()
  })

  test("files keep their order, names and types, and a small body stays in memory", async () => {
    const files = [Buffer.from("first"), large, Buffer.from("last")]
    const { blobs, hashes } = await look(form(1, ...files))
    expect(hashes).toEqual(files.map(hashOf))
    expect(blobs.map((it) => [it instanceof File, it.name, it.type])).toEqual(
      files.map(() => [true, "a.png", "image/png"]),
    )
    await expectEmptied()
    expect((await look(form(1, "small"))).modes).toEqual([])
  })

  test("a file lasts until the response that reads it is done", async () => {
    const response = await api.open("/", post(BYTES, large), (respond) =>
      respond.with200().body(api.seen().input.body),
    )
    expect(hashOf(await response.arrayBuffer())).toBe(hashOf(large))
    await expectEmptied()
  })

  test.each([
    ["a refusal", () => form("x", large), 400],
    ["a body past the limit", () => form(1, large, large, large), 413],
    ["a throw", () => form(1, large), 500],
  ])("nothing is left after %s", async (_, init, status) => {
    expect((await api.send("/", init(), failing(new Error()))).status).toBe(status)
    await expectEmptied()
  })

  test("nothing is left after a disconnect", async () => {
    const client = new AbortController()
    const endless = new ReadableStream({ start: (controller) => controller.enqueue(large) })
    const sent = api.open("/", { ...post(BYTES, endless), signal: client.signal })
    await vi.waitFor(() => expect(kept()).toHaveLength(1), 10_000)
    client.abort()
    await expect(sent).rejects.toThrow("aborted")
    await expectEmptied()
  })

  test("a disk that fills up is a 500, and the server goes on", async () => {
    const { writeFile } = fs.promises
    const full = vi
      .spyOn(fs.promises, "writeFile")
      .mockImplementationOnce(writeFile)
      .mockRejectedValue(Object.assign(new Error("no space left on device"), { code: "ENOSPC" }))
    onTestFinished(() => full.mockRestore())
    const { status, error, operation } = await api.send("/", form(1, large))
    expect([status, operation, kept()]).toEqual([500, undefined, []])
    expect(error.message).toContain("uploads.directory (ENOSPC)")
    full.mockRestore()
    expect((await api.send("/", form(1, large))).status).toBe(204)
  })
})
