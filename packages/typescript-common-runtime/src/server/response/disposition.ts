import { escapeBytes } from "../header-text.ts"

/** File systems take no more, and clients limit the size of headers. */
const LONGEST_NAME = 255

/** By RFC 6266: a name that any client can read, and the true one too where that differs. */
export function inlineDisposition(fileName: string): string {
  const name = [...fileName.slice(0, 2 * LONGEST_NAME)].slice(0, LONGEST_NAME).join("")
  const plain = name.replace(/[^ -~]|["\\/%]/gu, "_")
  const disposition = `inline; filename="${plain}"`
  if (plain === name) return disposition
  return `${disposition}; filename*=UTF-8''${name.replace(/[^\w.~-]+/g, escapeBytes)}`
}
