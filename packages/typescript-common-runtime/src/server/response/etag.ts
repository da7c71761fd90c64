import type { EncodedBody } from "./encode.ts"
import { dataOf } from "./outgoing.ts"

/** A Blob may be a file on disk, which each request would read twice. */
const LARGEST_HASHED_BLOB = 16 * 1024 * 1024

/** Undefined for a stream or a large Blob. Text gets a weak tag, since middleware may compress it. */
export async function etagOf(body: EncodedBody, mediaType: string): Promise<string | undefined> {
  const content = body.kind === "unread" ? await bytesOf(body.source) : dataOf(body)
  if (content === undefined) return undefined
  // Loaded here, so that start-up does not pay for it.
  const hash = process.getBuiltinModule("node:crypto").createHash("sha256")
  const tag = `"${hash.update(`${mediaType}\n`).update(content).digest("base64url").slice(0, 27)}"`
  return typeof content === "string" ? `W/${tag}` : tag
}

async function bytesOf(source: unknown): Promise<Uint8Array | undefined> {
  const isSmallBlob = source instanceof Blob && source.size <= LARGEST_HASHED_BLOB
  return isSmallBlob ? new Uint8Array(await source.arrayBuffer()) : undefined
}
