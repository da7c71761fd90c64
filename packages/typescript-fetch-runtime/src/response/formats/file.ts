import type { BodyReader } from "../../call.ts"

const PARAMETER = /;\s*([^\s=;]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^;]*))/g

export const readFile: BodyReader = async ({ response }) => {
  const blob = await response.blob()
  // Under jsdom, the global `File` would make text of fetch's Blob.
  const isOwn: boolean = blob instanceof Blob
  const name = fileNameIn(response.headers.get("content-disposition") ?? "")
  return new File([isOwn ? blob : new Uint8Array(await blob.arrayBuffer())], name, { type: blob.type })
}

/** The file name by RFC 6266, without any path or control characters. Empty if the server gives none. */
function fileNameIn(disposition: string): string {
  const parameters = new Map<string, string>()
  for (const [, key = "", quoted, bare = ""] of `;${disposition}`.matchAll(PARAMETER)) {
    // Only these two need an escape, so any other backslash is that of a Windows path.
    parameters.set(key.toLowerCase(), quoted?.replace(/\\(["\\])/g, "$1") ?? bare.trim())
  }
  const [, charset, escaped] = /^([\w-]+)'[^']*'(.*)/.exec(parameters.get("filename*") ?? "") ?? []
  const bytes = escaped?.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
  const name =
    bytes && charset?.toLowerCase() !== "utf-8" ? bytes : asUtf8(bytes || parameters.get("filename"))
  const last = name.split(/[/\\]/).pop() ?? ""
  return last
    .replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "")
    .replace(/^([a-z]:)+/i, "")
    .replace(/^\.+$/, "")
}

/** A header has a character for each byte. Bytes that are not UTF-8 stay Latin-1. */
function asUtf8(bytes = ""): string {
  try {
    return decodeURIComponent(bytes.replace(/[%\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`))
  } catch {
    return bytes
  }
}
