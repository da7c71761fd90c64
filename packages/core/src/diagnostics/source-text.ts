import type { Place } from "./diagnostic.ts"

/** A range of a text, in UTF-16 units. */
export interface Span {
  readonly start: number
  readonly end: number
}

const EXCERPT_WIDTH = 110
const CONTEXT_BEFORE = 30

/** The text of a file, which turns offsets into lines and columns. */
export class SourceText {
  readonly file: string
  readonly text: string
  #lineStarts: number[] | undefined

  constructor(file: string, text: string) {
    this.file = file
    this.text = text
  }

  placeOf({ start, end }: Span): Place {
    this.#lineStarts ??= lineStartsOf(this.text)
    const index = lastAtMost(this.#lineStarts, start)
    const lineStart = this.#lineStarts[index] ?? 0
    const lineEnd = this.#lineStarts[index + 1] ?? this.text.length
    const from = start - lineStart > EXCERPT_WIDTH - CONTEXT_BEFORE ? start - CONTEXT_BEFORE : lineStart
    const text = this.text.slice(from, Math.min(lineEnd, from + EXCERPT_WIDTH)).trimEnd()
    const length = Math.max(1, Math.min(end, from + text.length) - start)
    const excerpt = { text, start: start - from, length }
    return { file: this.file, line: index + 1, column: start - lineStart + 1, excerpt }
  }
}

function lineStartsOf(text: string): number[] {
  const starts = [0]
  const lineBreak = text.includes("\n") ? "\n" : "\r"
  for (let at = text.indexOf(lineBreak); at >= 0; at = text.indexOf(lineBreak, at + 1)) starts.push(at + 1)
  return starts
}

function lastAtMost(sorted: readonly number[], limit: number): number {
  let low = 0
  let high = sorted.length - 1
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if ((sorted[middle] ?? 0) <= limit) low = middle
    else high = middle - 1
  }
  return low
}
