// `fetch` has undone any compression by now, so every size here is that of what will be parsed.

/** Leaving the loop closes the connection. It uses a reader since not every browser can iterate a stream. */
export async function* chunksOf(response: Response): AsyncGenerator<Uint8Array> {
  const { body } = response
  if (body === null) return
  // React Native's responses have no stream.
  if (!body) return yield new Uint8Array(await response.arrayBuffer())
  const reader = body.getReader()
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value
  } finally {
    reader.cancel().catch(() => undefined)
  }
}

/** The whole body, or just over `limit` bytes if it is longer. */
export async function readUpTo(response: Response, limit: number): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of chunksOf(response)) {
    chunks.push(chunk)
    size += chunk.length
    if (size > limit) break
  }
  const bytes = new Uint8Array(size)
  let at = 0
  for (const chunk of chunks) {
    bytes.set(chunk, at)
    at += chunk.length
  }
  return bytes
}
