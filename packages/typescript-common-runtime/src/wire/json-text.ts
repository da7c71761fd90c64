// Looks at JSON as text, without parsing it.

export const QUOTE = 0x22
const BACKSLASH = 0x5c

/** The index of the quote that closes the string at `start`, or the text's length if none does. */
export function endOfString(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0
    while (text.charCodeAt(at - backslashes - 1) === BACKSLASH) backslashes++
    if (backslashes % 2 === 0) return at
  }
  return text.length
}
