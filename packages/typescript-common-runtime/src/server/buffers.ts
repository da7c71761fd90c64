// A generated mock runs this runtime in a browser, which has no `Buffer`.

type BufferStatics = Pick<typeof Buffer, "alloc" | "byteLength" | "concat" | "from" | "isBuffer">

/** The part of Node's `Buffer` that the runtime needs outside its Node transport. */
export class WebBuffer extends Uint8Array {
  static alloc(size: number): WebBuffer {
    return new WebBuffer(size)
  }

  static byteLength(data: string | Uint8Array): number {
    return typeof data === "string" ? bytesOf(data).length : data.length
  }

  static concat(list: readonly Uint8Array[]): WebBuffer {
    const whole = new WebBuffer(list.reduce((sum, it) => sum + it.length, 0))
    let offset = 0
    for (const piece of list) {
      whole.set(piece, offset)
      offset += piece.length
    }
    return whole
  }

  /** Takes text and its encoding, or memory with an offset and a length. */
  static override from(source: unknown, detail?: unknown, length?: unknown): WebBuffer {
    if (typeof source === "string") return new WebBuffer(bytesOf(source, detail))
    return new WebBuffer(source as ArrayBuffer, detail as number, length as number)
  }

  static isBuffer(value: unknown): boolean {
    return value instanceof WebBuffer
  }

  override indexOf(wanted: number | Uint8Array, from = 0): number {
    if (typeof wanted === "number") return super.indexOf(wanted, from)
    for (let start = from; start + wanted.length <= this.length; start++) {
      if (wanted.every((byte, index) => this[start + index] === byte)) return start
    }
    return -1
  }

  override toString(encoding?: "hex" | "latin1"): string {
    if (encoding === "hex") return Array.from(this, (it) => it.toString(16).padStart(2, "0")).join("")
    if (encoding === "latin1") return Array.from(this, (it) => String.fromCharCode(it)).join("")
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(this)
  }
}

function bytesOf(text: string, encoding?: unknown): Uint8Array {
  if (encoding === "latin1") return Uint8Array.from(text.split(""), (it) => it.charCodeAt(0))
  if (encoding !== "base64") return new TextEncoder().encode(text)
  // Node ignores wrong padding and a last digit that makes no byte, and `atob` throws for both.
  const digits = text.replace(/=.*/, "")
  return bytesOf(atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits), "latin1")
}

/** Node's `Buffer` if there is one, so that servers never use the slower stand-in. */
export const Buffers: BufferStatics = globalThis.Buffer ?? WebBuffer

export function isUtf8(bytes: Buffer): boolean {
  const text = bytes.toString()
  if (!text.includes("\ufffd")) return true
  // U+FFFD marks invalid bytes, but it may also have been sent as a character.
  const again = Buffers.from(text)
  return again.length === bytes.length && again.every((byte, index) => byte === bytes[index])
}
