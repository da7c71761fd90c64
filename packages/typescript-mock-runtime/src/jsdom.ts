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
