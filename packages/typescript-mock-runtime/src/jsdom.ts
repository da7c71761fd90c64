/** The part of the DOM's `FileReader` that is used here. */
interface BlobReader {
  readonly result: ArrayBuffer
  readonly error: unknown
  onload(): void
  onerror(): void
  readAsArrayBuffer(blob: Blob): void
}

declare const FileReader: new () => BlobReader

/** The runtime sends a `Blob` through its `stream` method, which jsdom's class lacks. */
export function giveBlobsStreams(): void {
  Blob.prototype.stream ??= function (this: Blob) {
    return new ReadableStream({
      start: (controller) => {
        const reader = new FileReader()
        reader.onerror = () => controller.error(reader.error)
        reader.onload = () => {
          controller.enqueue(new Uint8Array(reader.result))
          controller.close()
        }
        reader.readAsArrayBuffer(this)
      },
    })
  }
}
