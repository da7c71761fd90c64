import { joinParts } from "@routewright/typescript-common-runtime/wire"

/** The part of the DOM's `FileReader` that is used here. */
interface BlobReader {
  readonly result: ArrayBuffer
  readonly error: unknown
  onload(): void
  onerror(): void
  readAsArrayBuffer(blob: Blob): void
}

declare const FileReader: new () => BlobReader

/** The runtime reads a `Blob` with `arrayBuffer`, which older versions of jsdom lack. */
export function makeBlobsReadable(): void {
  Blob.prototype.arrayBuffer ??= function (this: Blob) {
    return new Promise((resolve, reject) => {
      const reader = new FileReader()
      reader.onload = () => resolve(reader.result)
      reader.onerror = () => reject(reader.error)
      reader.readAsArrayBuffer(this)
    })
  }
}

/** Encodes a `FormData` body. Under jsdom, the `Request` of Node 24 would lose the bytes of its files. */
export async function withFormEncoded(init: RequestInit | undefined): Promise<RequestInit | undefined> {
  if (!(init?.body instanceof FormData)) return init
  const parts = [...init.body].map(([name, content]) =>
    typeof content === "string"
      ? { name, content: content.replace(/\r\n?|\n/g, "\r\n") }
      : { name, content, type: content.type || "application/octet-stream" },
  )
  const { type, pieces } = joinParts(parts)
  const headers = new Headers(init.headers)
  if (!headers.has("content-type")) headers.set("content-type", type)
  return { ...init, headers, body: new Uint8Array(await new Blob(pieces).arrayBuffer()) }
}
