import { stringify } from "./json.ts"

/** Returns a function that takes the next piece of a text and gives the lines that it completes. */
export function splitLines(): (chunk: string) => string[] {
  let unfinished = ""
  let afterReturn = false
  return (chunk) => {
    if (chunk === "") return []
    const lines = (afterReturn && chunk.startsWith("\n") ? chunk.slice(1) : chunk).split(/\r\n|\r|\n/)
    afterReturn = chunk.endsWith("\r")
    lines[0] = unfinished + lines[0]
    unfinished = lines.pop() ?? ""
    return lines
  }
}

export function formatJsonLine(item: unknown): string {
  return `${stringify(item) ?? "null"}\n`
}
