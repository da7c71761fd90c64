import assert from "node:assert/strict"
import { once } from "node:events"
import http from "node:http"
import { Readable } from "node:stream"
import { json } from "node:stream/consumers"
import { generatedServer } from "../support/descriptions.mjs"
import { startServer } from "../support/load.mjs"
import { printTable } from "../support/measure.mjs"
import { inBenchmarks } from "../support/places.mjs"

const MEBIBYTE = Buffer.alloc(2 ** 20, "upload")

const FORMS = {
  Raw: { type: "application/octet-stream", head: [], tail: [] },
  Multipart: {
    type: "multipart/form-data; boundary=cut",
    head: ['--cut\r\nContent-Disposition: form-data; name="file"; filename="a.bin"\r\n\r\n'],
    tail: ["\r\n--cut--\r\n"],
  },
}

async function upload(port, { type, head, tail }, mebibytes) {
  const headers = { "content-type": type }
  const request = http.request({ host: "127.0.0.1", port, path: "/files", method: "POST", headers })
  Readable.from([...head, ...Array(mebibytes).fill(MEBIBYTE), ...tail]).pipe(request)
  const [response] = await once(request, "response", { signal: AbortSignal.timeout(300_000) })
  assert.equal(await json(response), mebibytes * MEBIBYTE.length)
}

/** A peak needs a new process, so each form is sent once, after a small upload has loaded the code. */
export default async function uploads() {
  const file = await generatedServer(inBenchmarks("uploads.yaml"), "express", "zod")
  const rows = []
  for (const [name, form] of Object.entries(FORMS)) {
    const server = await startServer("uploads-express", "order", file)
    try {
      await upload(server.port, form, 1)
      const before = await server.usage()
      await upload(server.port, form, 1024)
      rows.push({
        Body: name,
        "Rise of peak MB": ((await server.usage()).megabytes - before.megabytes).toFixed(0),
      })
    } finally {
      server.stop()
    }
  }
  printTable("An upload of 1 GiB, kept on disk and read by the handler", rows)
}
