import { Faulty } from "../faulty.ts"

/** Takes the next bytes of a text, or nothing at its end. */
export type Decoder = (bytes?: Uint8Array) => string

/** It refuses invalid bytes, where `Response.text` would replace them. */
export function createDecoder(charset = "utf-8", ignoreBOM = false): Decoder {
  let decoder: InstanceType<typeof TextDecoder>
  try {
    decoder = new TextDecoder(charset, { fatal: true, ignoreBOM })
  } catch {
    throw Faulty.because("must be in a known charset")
  }
  return (bytes) => {
    try {
      return bytes ? decoder.decode(bytes, { stream: true }) : decoder.decode()
    } catch {
      throw Faulty.because(`must be valid ${decoder.encoding}`)
    }
  }
}

/** Going by way of a stream also keeps Node off a shortcut that misreads windows-1252 as ISO 8859-1. */
export function decodeText(bytes: Uint8Array, charset?: string): string {
  const decode = createDecoder(charset)
  return decode(bytes) + decode()
}

/** Unlike in a whole body, a byte order mark at the start of a field is kept. */
export function decodeField(bytes: Uint8Array, charset?: string): string {
  const decode = createDecoder(charset, !charset?.startsWith("utf-16"))
  return decode(bytes) + decode()
}

/** For JSON, which has no other charset. */
export function decodeUtf8(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes)
  } catch {
    throw Faulty.because("must be valid utf-8")
  }
}
