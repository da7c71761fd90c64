import { dirname, isAbsolute, join, relative, sep } from "node:path"
import type { Diagnostic, Place } from "./diagnostic.ts"

export interface FormatOptions {
  readonly colour?: boolean | undefined
  /** Files inside this folder are shown relative to it. */
  readonly cwd?: string | undefined
  /** Shows every repeat instead of a count. */
  readonly verbose?: boolean | undefined
}

const COLOURS = { error: "1;31", warning: "1;33", hint: "1;34", place: "36", faint: "2" }

/** Each error has to be fixed, so many are shown. A warning or hint also stands for those that say the same. */
const SHOWN_PER_CODE = { error: 20, warning: 5, hint: 5 }

type Paint = (colour: keyof typeof COLOURS, text: string) => string

/** Text for a terminal, with errors last, where the eye lands. It has no final line break. */
export function formatDiagnostics(diagnostics: readonly Diagnostic[], options: FormatOptions = {}): string {
  const paint: Paint = (colour, text) => (options.colour ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text)
  const blocks: string[] = []
  for (const severity of ["hint", "warning", "error"] as const) {
    for (const kind of groupedBy(
      "code",
      diagnostics.filter((it) => it.severity === severity),
    )) {
      const different =
        severity === "error" ? kind : groupedBy("message", kind).flatMap(([first]) => first ?? [])
      const shown = options.verbose ? kind : different.slice(0, SHOWN_PER_CODE[severity])
      const text = shown.map((it) => formatOne(it, paint, options.cwd)).join("\n\n")
      const more = `  and ${kind.length - shown.length} more of this kind; --verbose shows them`
      blocks.push(shown.length < kind.length ? `${text}\n${paint("faint", more)}` : text)
    }
  }
  return blocks.join("\n\n")
}

function groupedBy(key: "code" | "message", diagnostics: readonly Diagnostic[]): Diagnostic[][] {
  const kinds = new Map<string, Diagnostic[]>()
  for (const diagnostic of diagnostics) {
    const kind = kinds.get(diagnostic[key])
    if (kind) kind.push(diagnostic)
    else kinds.set(diagnostic[key], [diagnostic])
  }
  return [...kinds.values()]
}

function formatOne(diagnostic: Diagnostic, paint: Paint, cwd: string | undefined): string {
  const { severity, code, message, advice, related = [] } = diagnostic
  const shortened =
    cwd === undefined || dirname(cwd) === cwd ? message : message.replace(` ${join(cwd, sep)}`, " ")
  const heading = `${paint(severity, severity)}: ${printable(shortened)} ${paint("faint", `[${code}]`)}`
  return [
    `${paint("place", nameOf(diagnostic, cwd))}: ${heading}`,
    ...excerptOf(diagnostic, paint, severity),
    ...related.flatMap((place) => [
      `  also at ${paint("place", nameOf(place, cwd))}`,
      ...excerptOf(place, paint, "place"),
    ]),
    ...(advice === undefined ? [] : [`  ${printable(advice)}`]),
  ].join("\n")
}

function nameOf({ file, line, column }: Place, cwd: string | undefined): string {
  const inside = cwd !== undefined && isAbsolute(file) ? relative(cwd, file) : ""
  const name = printable(inside === "" || inside.startsWith("..") ? file : inside)
  return line === undefined ? name : `${name}:${line}:${column}`
}

function excerptOf({ line, excerpt }: Place, paint: Paint, colour: keyof typeof COLOURS): string[] {
  if (!excerpt) return []
  const gutter = `  ${line} `
  const marker = " ".repeat(excerpt.start) + paint(colour, "^".repeat(excerpt.length))
  return [
    `${paint("faint", `${gutter}|`)} ${printable(excerpt.text)}`,
    `${paint("faint", `${" ".repeat(gutter.length)}|`)} ${marker}`,
  ]
}

/** Control characters in a description must not reach the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ")
}
