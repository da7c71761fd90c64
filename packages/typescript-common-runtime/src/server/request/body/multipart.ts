// Reads a multipart body. `multipart-splitter.ts` finds the parts, and `parts.ts` turns them into values.
import { breach } from "../../breach.ts"
import type { Source } from "./bytes.ts"
import type { BodyFormat } from "./formats.ts"
import { MultipartSplitter } from "./multipart-splitter.ts"
import { parametersOf, readPartHeaders } from "./part-headers.ts"
import { Parts } from "./parts.ts"
import type { UploadStore } from "./uploads.ts"

/** Resolves to the body as its schema leaves it, or to undefined if it has no bytes. */
export async function readMultipart(
  source: Source,
  format: BodyFormat,
  contentType: string,
  store: UploadStore,
): Promise<unknown> {
  const { limits } = format
  const parts = new Parts(format, store)
  let count = 0
  const splitter = new MultipartSplitter(parametersOf(contentType).get("boundary"), (raw) => {
    if (++count > limits.parts) throw breach([], `must have at most ${limits.parts} parts`, { status: 413 })
    const headers = readPartHeaders(raw)
    return headers && parts.open(headers)
  })
  let size = 0
  await source(limits.upload, async (chunk) => {
    size += chunk.length
    splitter.write(chunk)
    await store.relieve()
  })
  if (size === 0) return undefined
  splitter.end()
  return parts.toBody()
}
