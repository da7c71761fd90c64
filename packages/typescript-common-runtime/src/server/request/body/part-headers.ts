import { charsetOf, essenceOf } from "../../../wire/media-types.ts"
import { breach } from "../../breach.ts"
import { Buffers, isUtf8 } from "../../buffers.ts"
import { decodeText, unescapeBytes } from "./text.ts"

export interface PartHeaders {
  readonly name: string
  /** Without directories. */
  readonly filename: string | undefined
  readonly type: string
  readonly charset: string | undefined
}

/** By lower-case name, with a character for each byte. */
export type RawHeaders = ReadonlyMap<string, string>

const LONGEST_HEADER = 4096

// One parameter of a header. A quoted value ends at a quote that is followed by `;` or the end. It also
// matches an unclosed quote, so it never backtracks.
const PARAMETER = /;\s*([^\s=;]+)\s*=\s*(?:"((?:\\["\\](?!$)|.)*?)(?:" ?(?=;|$)|$)|([^;]*))/gs

/** Undefined for a part that is no field of a form. */
export function readPartHeaders(raw: RawHeaders): PartHeaders | undefined {
  const disposition = raw.get("content-disposition") ?? ""
  const contentType = raw.get("content-type") ?? ""
  if (Math.max(disposition.length, contentType.length) > LONGEST_HEADER)
    throw breach([], `must have no part with a header of more than ${LONGEST_HEADER} bytes`)
  if (essenceOf(disposition) !== "form-data") return undefined

  const parameters = parametersOf(disposition)
  const name = textOf(parameters, "name")
  if (name === undefined) throw breach([], "must have a name for each part")
  const filename = textOf(parameters, "filename")
  return {
    name,
    // A line break is left escaped, since file names end up in headers and logs.
    filename: filename && withoutDirectories(filename).replaceAll("%22", '"'),
    type: essenceOf(contentType) || "text/plain",
    charset: charsetOf(contentType),
  }
}

/** Browsers escape only quotes, CR and LF in a field's name. They do not escape `%`. */
export function unescapeName(name: string): string {
  return name.replace(/%(22|0D|0A)/g, decodeURIComponent)
}

export function parametersOf(header: string): Map<string, string> {
  const parameters = new Map<string, string>()
  for (const [, key = "", quoted, bare = ""] of header.trimEnd().matchAll(PARAMETER)) {
    parameters.set(key.toLowerCase(), quoted?.replace(/\\(["\\])/g, "$1") ?? bare.trim())
  }
  return parameters
}

/** Prefers the form of RFC 8187, `key*=utf-8''%C3%A9`. The plain one is UTF-8, or from old clients Latin-1. */
function textOf(parameters: Map<string, string>, key: string): string | undefined {
  const [, charset, escaped] = /^([^']+)'[^']*'(.*)$/.exec(parameters.get(`${key}*`) ?? "") ?? []
  if (charset !== undefined && escaped !== undefined) {
    return decodeText(unescapeBytes(escaped), charset.toLowerCase()).replace(/[\r\n]/g, encodeURIComponent)
  }
  const plain = parameters.get(key)
  if (plain === undefined) return undefined
  const bytes = Buffers.from(plain, "latin1")
  return isUtf8(bytes) ? bytes.toString() : plain
}

function withoutDirectories(path: string): string {
  const name = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1)
  return name === "." || name === ".." ? "" : name
}
