// Escaping. All text from a description passes through these functions, so that it cannot become markup.

/** A paragraph, a heading or a table, or something falsy where there is none. */
export type Block = string | false | undefined

// Control characters, and the Unicode marks that change the direction of text.
const INVISIBLE = /[^\P{Cc}\s]|[\u202a-\u202e\u2066-\u2069]/gu
// Characters to escape. An underscore within a word is harmless. Braces are escaped for site generators such
// as Jekyll, which treat them as template syntax.
const MARKS = /[\\`*[\]|~${}#]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu
const ENTITIES: Readonly<Record<string, string>> = { "<": "&lt;", ">": "&gt;", "&": "&amp;" }

/** Escaped text on one line, for a heading, a table cell or a link. */
export function text(raw = ""): string {
  return raw
    .replace(INVISIBLE, "")
    .replace(/\s+/g, " ")
    .trim()
    .replace(MARKS, "\\$&")
    .replace(/[<>]|&(?=#|\\#|\w+;)/g, (mark) => ENTITIES[mark] ?? mark)
    .replace(/^[-+=:]/, "\\$&")
    .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2")
}

/** Keeps the paragraphs, and the lines of what looks like a list. */
export function prose(raw = ""): Block {
  return raw
    .replace(/\r\n?/g, "\n")
    .split(/\n[^\S\n]*\n/)
    .map((paragraph) =>
      paragraph
        .split(/\n(?=[^\S\n]*(?:[-*+|]|\d+[.)]) )/)
        .map(text)
        .filter(Boolean)
        .join("\\\n"),
    )
    .filter(Boolean)
    .join("\n\n")
}

/**
 * A code span. Text that renderers treat differently inside one, such as `|` or `<`, is escaped as plain text
 * instead.
 */
export function code(raw: string): string {
  return /^(?!.*(?:[`|<]|\{[{%]))[!-~](?:[ -~]*[!-~])?$/.test(raw) ? `\`${raw}\`` : text(raw)
}

export function codeBlock(language: string, raw: string): string {
  const content = raw.replace(INVISIBLE, "")
  const longest = (content.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2)
  const fence = "`".repeat(longest + 1)
  return `${fence}${language}\n${content}\n${fence}`
}

/** `label` is markup already. */
export function link(label: string, target: string): string {
  return `[${label}](${encodeURI(target)})`
}

/** Its cells are markup already. A column that is empty throughout is left out. */
export function table(headings: readonly string[], rows: readonly (readonly string[])[]): Block {
  if (rows.length === 0) return undefined
  const isUsed = headings.map((_, column) => rows.some((row) => row[column]))
  const lines = [headings, headings.map(() => "---"), ...rows]
  return lines.map((cells) => `| ${cells.filter((_, column) => isUsed[column]).join(" | ")} |`).join("\n")
}

export function page(blocks: readonly Block[]): string {
  return `${blocks.filter(Boolean).join("\n\n")}\n`
}

/** Returns a function that gives the anchor of each heading of one page in turn, as GitHub makes them. */
export function anchorsOfPage(): (heading: string) => string {
  const taken = new Set<string>()
  return (heading) => {
    const plain = heading.replace(INVISIBLE, "").replace(/\s+/g, " ").trim().toLowerCase()
    const slug = plain.replace(/[^\p{L}\p{M}\p{N}_ -]/gu, "").replaceAll(" ", "-")
    let anchor = slug
    for (let count = 1; taken.has(anchor); count++) anchor = `${slug}-${count}`
    taken.add(anchor)
    return anchor
  }
}
