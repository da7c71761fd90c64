// The client on hosts that are neither Node nor a browser, and its files on all.
import { JSDOM } from "jsdom"
import { afterEach, describe, expect, test, vi } from "vitest"
import { generateFrom, load } from "../support/index.ts"
import { answer, recorder } from "./transport.ts"

const server = await recorder()
const generated = await generateFrom(new URL("queries.yaml", import.meta.url), {
  template: "typescript-fetch",
  edition: 2,
})
const { createClient } = await load(generated, "generated/client.ts")
const client = createClient({ baseUrl: server.url })

afterEach(() => void vi.unstubAllGlobals())

describe("a download is a File", () => {
  test.each([
    [undefined, ""],
    ["attachment; filename=a.png", "a.png"],
    ['attachment; FILENAME="a; \\"b\\" 100%.png"', 'a; "b" 100%.png'],
    ["attachment; filename*=UTF-8''%E2%82%AC.png; filename=plain.png", "€.png"],
    ["attachment; filename*=iso-8859-1'en'%A3.png", "£.png"],
    [`inline; filename="${Buffer.from("é.png").toString("latin1")}"`, "é.png"],
    ['attachment; filename="../../etc/a.png"', "a.png"],
    ['attachment; filename="C:\\dir\\a.png"', "a.png"],
    ["attachment; filename*=UTF-8''..%2F..%5Ca%00%0A.png", "a.png"],
    ['attachment; filename=".."', ""],
  ])("%s", async (disposition, name) => {
    const headers = {
      "content-type": "image/png",
      ...(disposition && { "content-disposition": disposition }),
    }
    server.answers.push(answer(200, headers, Buffer.from("bytes")))
    const { body } = await client.getPhoto()
    expect(body).toBeInstanceOf(File)
    expect([body.name, body.type, await body.text()]).toEqual([name, "image/png", "bytes"])
  })
})

describe.each([[[]], [["FileReader"]], [["FileReader", "Blob", "File", "FormData"]]])(
  "with jsdom's %s",
  (globals) => {
    const { window } = new JSDOM()
    const file = new window.File(["the bytes"], "a.png", { type: "image/png" })

    test("its files are sent and received", async () => {
      for (const name of globals) vi.stubGlobal(name, window[name])
      server.answers.push(answer(204), answer(204), answer(200, { "content-type": "image/png" }, "12345"))
      await client.putPhoto({ body: file })
      await client.postPhoto({ body: { file, note: "hello" } })
      expect((await client.getPhoto()).body.size).toBe(5)
      expect(server.seen[0]?.body).toBe("the bytes")
      expect(server.seen[1]?.body).toContain(
        'filename="a.png"\r\nContent-Type: image/png\r\n\r\nthe bytes\r\n',
      )
    })
  },
)

describe("as on React Native", () => {
  /** Its signals have no reason, and it has few of the newer statics. */
  function stubOldGlobals() {
    class Signal extends EventTarget {
      aborted = false
    }
    class Controller {
      signal = new Signal()
      abort() {
        this.signal.aborted = true
        this.signal.dispatchEvent(new Event("abort"))
      }
    }
    const OldUrl = Object.defineProperty(class extends URL {}, "canParse", { value: undefined })
    const globals = {
      AbortSignal: Signal,
      AbortController: Controller,
      URL: OldUrl,
      DOMException: undefined,
      crypto: undefined,
    }
    for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value)
  }

  test("a call succeeds, times out and is aborted", async () => {
    const done = createClient({ baseUrl: server.url, fetch: async () => new Response(null, { status: 204 }) })
    const stuck = createClient({ baseUrl: server.url, fetch: () => new Promise(() => {}) })
    stubOldGlobals()
    const controller = new AbortController()
    const { signal } = controller
    expect((await done.postPhoto({ body: { note: "a" } }, { signal })).status).toBe(204)
    await expect(stuck.ping({}, { signal, timeout: 1 })).rejects.toMatchObject({ kind: "timeout" })
    const call = stuck.ping({}, { signal })
    controller.abort()
    await expect(call).rejects.toMatchObject({ name: "AbortError" })
  })

  test("a file on the device is handed to the host", async () => {
    class Form {
      parts: unknown[][] = []
      append = (...part: unknown[]) => this.parts.push(part)
      getAll = (name: string) => this.parts.filter(([key]) => key === name).map(([, value]) => value)
    }
    const fetch = vi.fn(async (_url, _init) => new Response(null, { status: 204 }))
    const native = createClient({ baseUrl: server.url, fetch })
    const file = { uri: "file:///a.png", name: "a.png", type: "image/png" }
    await expect(native.putPhoto({ body: file })).rejects.toThrow("body must be a Blob")

    vi.stubGlobal("FormData", Form)
    await native.putPhoto({ body: file })
    await native.postPhoto({ body: { file, note: "a" } })
    const [whole, form] = fetch.mock.calls.map(([, init]) => init)
    expect(whole.body).toBe(file)
    expect(form.body.parts).toEqual([
      ["file", file],
      ["note", "a"],
    ])
    expect(form.headers.has("content-type")).toBe(false)
  })
})
