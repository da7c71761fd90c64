import { printParseErrorCode, visit } from "jsonc-parser"
import type { SourceText } from "../../diagnostics/source-text.ts"
import { LIMITS } from "../../limits.ts"
import { LoadError } from "../document.ts"
import { duplicateKey, nestedTooDeeply } from "../faults.ts"

const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: "this is not a JSON value; keys and text need straight double quotes",
  InvalidNumberFormat: "this is not a number",
  PropertyNameExpected: "a key in double quotes is expected here",
  ValueExpected: "a value is expected here",
  ColonExpected: "a colon is missing before this",
  CommaExpected: "a comma is missing before this",
  CloseBraceExpected: "a closing `}` is missing; the file may have been cut short",
  CloseBracketExpected: "a closing `]` is missing; the file may have been cut short",
  EndOfFileExpected: "there is more text after the end of the document",
  UnexpectedEndOfComment: "this comment is never closed",
  UnexpectedEndOfString: "this text has no closing quote on its line",
  UnexpectedEndOfNumber: "this number is incomplete",
  InvalidUnicode: "`\\u` needs four hexadecimal digits",
  InvalidEscapeCharacter: "this text has a backslash that escapes nothing; write `\\\\`",
  InvalidCharacter: "this text has a tab or a control character that must be escaped",
}

/** Blanks out comments and trailing commas, which keeps every offset. Throws at the first real fault. */
export function toStrictJson(source: SourceText): string {
  const blanks: [start: number, length: number][] = []
  const open: Set<string>[] = []
  let lastComma: number | undefined
  const placeOf = (start: number, length: number) => source.placeOf({ start, end: start + length })

  function begin(offset: number): void {
    lastComma = undefined
    if (open.push(new Set()) > LIMITS.depth) throw nestedTooDeeply(placeOf(offset, 1))
  }

  function end(): void {
    if (lastComma !== undefined) blanks.push([lastComma, 1])
    lastComma = undefined
    open.pop()
  }

  visit(
    source.text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: end,
      onArrayEnd: end,
      onComment: (offset, length) => blanks.push([offset, length]),
      onLiteralValue() {
        lastComma = undefined
      },
      onSeparator(character, offset) {
        lastComma = character === "," ? offset : undefined
      },
      onObjectProperty(key, offset, length) {
        if (open.at(-1)?.has(key)) throw duplicateKey(key, placeOf(offset, length))
        open.at(-1)?.add(key)
      },
      onError(error, offset, length) {
        const message = `Broken JSON: ${CAUSES[printParseErrorCode(error)] ?? "this is not expected here"}.`
        throw new LoadError({ code: "syntax-error", message, place: placeOf(offset, length) })
      },
    },
    { allowTrailingComma: true },
  )

  let strict = ""
  for (const [start, length] of blanks.sort(([a], [b]) => a - b)) {
    strict += source.text.slice(strict.length, start) + " ".repeat(length)
  }
  return strict + source.text.slice(strict.length)
}
