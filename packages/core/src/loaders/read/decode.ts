import { isUtf8 } from "node:buffer"
import type { Place } from "../../diagnostics/diagnostic.ts"
import { SourceText } from "../../diagnostics/source-text.ts"
import { LoadError } from "../document.ts"
import { legacyEncodingsOf } from "./legacy-encodings.ts"

/** The characters of Windows-1252 at 0x80 to 0x9F. Some releases of Node decode these as Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ"

const UTF8_OR_STRAY =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g

const LFS_POINTER = /^\uFEFF?version https:\/\/(git-lfs|hawser)\.github\.com\/spec\//

/** Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and otherwise Windows-1252. */
export function decode(bytes: Buffer, file: string): string {
  const text = decodeUnicode(bytes) ?? decodeWindows1252(bytes, file)
  if (text.includes("\0")) {
    const advice = "Give the description itself, as JSON or YAML; unpack it first if it is an archive."
    throw new LoadError({ code: "not-text", message: "This is not a text file.", advice, place: { file } })
  }
  if (LFS_POINTER.test(text)) {
    const message = "This is a Git LFS pointer, not the file that it stands for."
    const advice = "Run `git lfs pull`, or download the file itself."
    throw new LoadError({ code: "git-lfs-pointer", message, advice, place: { file } })
  }
  return text.startsWith("\uFEFF") ? text.slice(1) : text
}

/** A description starts with a byte-order mark or with ASCII, so the first bytes show the encoding. */
function decodeUnicode(bytes: Buffer): string | undefined {
  const head = bytes.toString("hex", 0, 4)
  if (/^(fffe|..00)0000/.test(head)) return decodeUtf32(bytes, true)
  if (/^0000(feff|00)/.test(head)) return decodeUtf32(bytes, false)
  const pairs = bytes.subarray(0, bytes.length - (bytes.length % 2))
  if (/^(fffe|..00)/.test(head)) return pairs.toString("utf16le")
  if (/^(feff|00)/.test(head)) return Buffer.from(pairs).swap16().toString("utf16le")
  return isUtf8(bytes) ? bytes.toString("utf8") : undefined
}

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  let text = ""
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at)
    text += String.fromCodePoint(point > 0x10ffff ? 0 : point)
  }
  return text
}

/** Refuses what this would garble: a file that is mostly UTF-8, or one in another legacy encoding. */
function decodeWindows1252(bytes: Buffer, file: string): string {
  const latin1 = bytes.toString("latin1")
  const runs = [...latin1.matchAll(UTF8_OR_STRAY)]
  const strays = runs.filter(([run]) => run.length === 1)
  const refusal = (code: string, message: string, advice: string) =>
    new LoadError({ code, message, advice, place: placeOfByte(bytes, strays[0]?.index ?? 0, file) })

  // A few pairs of any multi-byte encoding happen to be UTF-8 too.
  const encodings = strays.length * 4 > runs.length && !bytes.includes(0) ? legacyEncodingsOf(bytes) : []
  if (encodings.length > 0) {
    const message = `The file is not UTF-8 but in a legacy encoding, such as ${encodings.join(" or ")}.`
    throw refusal("legacy-encoding", message, "Save it as UTF-8, with your editor or with `iconv`.")
  }
  if (strays.length > 0 && strays.length * 2 <= runs.length) {
    const advice = "Type it again, and save the file as UTF-8."
    throw refusal("mixed-encoding", "The file is UTF-8, except for this character.", advice)
  }
  return latin1.replace(/[\x80-\x9f]/g, (it) => WINDOWS_1252.charAt(it.charCodeAt(0) - 0x80))
}

function placeOfByte(bytes: Buffer, offset: number, file: string): Place {
  const start = bytes.toString("utf8", 0, offset).length
  return new SourceText(file, bytes.toString("utf8")).placeOf({ start, end: start + 1 })
}
