import { breach, type Issue } from "../../breach.ts"
import { Buffers } from "../../buffers.ts"

const REPLACEMENT = "\ufffd"

/** Bytes that are not valid in the charset are refused, since replacing them would alter the text in silence. */
export function decodeText(bytes: Buffer, charset = "utf-8", path: Issue["path"] = []): string {
  if (charset === "utf-8") {
    const text = bytes.toString()
    if (!text.includes(REPLACEMENT)) return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text
  }
  const isBigEndian = charset === "utf-16" && bytes[0] === 0xfe && bytes[1] === 0xff
  const decoder = decoderFor(isBigEndian ? "utf-16be" : charset, path)
  try {
    // Streaming keeps Node off a shortcut that misreads windows-1252 as ISO 8859-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch (cause) {
    throw breach(path, `must be valid ${decoder.encoding}`, { cause })
  }
}

function decoderFor(charset: string, path: Issue["path"]): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(charset, { fatal: true })
  } catch (cause) {
    throw breach(path, "must be in a known charset, such as utf-8", { status: 415, cause })
  }
}

/** The bytes that percent-encoded text stands for. */
export function unescapeBytes(text: string): Buffer {
  const bytes = Buffers.from(text, "latin1")
  let length = 0
  for (let at = 0; at < text.length; at++) {
    const escaped = text[at] === "%" ? Number(`0x${text[at + 1]}${text[at + 2]}`) : Number.NaN
    bytes[length++] = Number.isNaN(escaped) ? text.charCodeAt(at) : escaped
    if (!Number.isNaN(escaped)) at += 2
  }
  return bytes.subarray(0, length)
}
