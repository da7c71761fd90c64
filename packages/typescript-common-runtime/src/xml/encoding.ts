import { MalformedBody } from "../wire/body-codec.ts"

const DECLARED = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)/
const LONGEST_DECLARATION = 256

/** By RFC 7303: a byte order mark decides, else the media type's charset, else the declaration, else UTF-8. */
export function decodeDocument(bytes: Uint8Array, charset: string | undefined): string {
  const decoder = decoderFor(shownBy(bytes) ?? charset ?? declaredIn(bytes) ?? "utf-8")
  try {
    // Streaming keeps Node off a shortcut that misreads windows-1252 as ISO 8859-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch {
    throw new MalformedBody(`must be valid ${decoder.encoding}`)
  }
}

/** The encoding that the first bytes show: a byte order mark, or for UTF-16 the zero beside the first `<`. */
function shownBy([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8"
  if ((first === 0xfe && second === 0xff) || (first === 0 && second === 0x3c)) return "utf-16be"
  if ((first === 0xff && second === 0xfe) || (first === 0x3c && second === 0)) return "utf-16le"
  return undefined
}

function declaredIn(bytes: Uint8Array): string | undefined {
  return DECLARED.exec(String.fromCharCode(...bytes.subarray(0, LONGEST_DECLARATION)))?.[1]
}

function decoderFor(encoding: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(encoding, { fatal: true })
  } catch {
    throw new MalformedBody("must be in a known encoding, such as UTF-8")
  }
}
