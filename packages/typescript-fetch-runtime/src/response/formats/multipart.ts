// `Response.formData` will not do: it reads all text as UTF-8, and replaces invalid bytes.

import { charsetOf } from "@routewright/typescript-common-runtime/wire"
import type { BodyReader } from "../../call.ts"
import { Faulty } from "../../faulty.ts"
import { contentTypeOf, readAll } from "../body.ts"
import { decodeField } from "../decode.ts"
import { parseFields } from "./form.ts"

type Bytes = Uint8Array<ArrayBuffer>

const LONGEST_HEADERS = 16_384

export const readMultipart: BodyReader = async (incoming, media) =>
  parseFields(readParts(await readAll(incoming), contentTypeOf(incoming)), media)

/** The fields of a `multipart/form-data` body. A part with a file name is a file, and any other is text. */
function readParts(bytes: Bytes, contentType: string): [name: string, value: string | File][] {
  const boundary = parameterOf(contentType, "boundary")
  if (!boundary) throw malformed()
  // With a character for each byte, a place in this text is the same place in the bytes.
  const text = `\r\n${new TextDecoder("latin1").decode(bytes)}`
  const bytesOf = (start: number, end: number) => bytes.subarray(start - 2, end - 2)
  const delimiter = `\r\n--${boundary}`

  const parts: [string, string | File][] = []
  for (let at = text.indexOf(delimiter); at < 0 || !text.startsWith("--", at + delimiter.length); ) {
    const start = at + delimiter.length
    const gap = text.indexOf("\r\n\r\n", start)
    const end = text.indexOf(delimiter, start)
    if (at < 0 || gap < 0 || end < gap || gap - start > LONGEST_HEADERS) throw malformed()
    parts.push(partOf(decodeField(bytesOf(start, gap)), bytesOf(gap + 4, end)))
    at = end
  }
  return parts
}

function partOf(headers: string, content: Bytes): [string, string | File] {
  const headerOf = (name: string) => new RegExp(`^${name}:(.*)`, "im").exec(headers)?.[1]?.trim() ?? ""
  const disposition = headerOf("content-disposition")
  const type = headerOf("content-type")
  const [name, filename] = ["name", "filename"].map((key) =>
    parameterOf(disposition, key)?.replace(/%(22|0D|0A)/g, decodeURIComponent),
  )
  if (name === undefined) throw malformed()
  if (filename !== undefined) return [name, new File([content], filename, { type: type || "text/plain" })]
  return [name, Faulty.at([name], () => decodeField(content, charsetOf(type)))]
}

function parameterOf(header: string, name: string): string | undefined {
  for (const [, key = "", quoted, bare] of header.matchAll(/;\s*([^\s=;]+)=(?:"([^"]*)"|([^\s;]*))/g)) {
    if (key.toLowerCase() === name) return quoted ?? bare
  }
  return undefined
}

function malformed(): Faulty {
  return Faulty.because("must be well-formed multipart")
}
