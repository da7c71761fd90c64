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

/**
 * How many diagnostics of one code are shown. Errors get more room, since each has to be fixed. Of warnings
 * and hints with the same message, only the first is shown.
 */
const SHOWN_PER_CODE = { error: 20, warning: 5, hint: 5 }

/**
 * Other wording for things that are printed like a diagnostic but are not one, such as the changes of `diff`.
 */
export interface Labels {
  /** Printed instead of the severity, in the severity's colour. */
  readonly label?: string | undefined
  /** In place of "also at". */
  readonly relatedLabel?: string | undefined
}

type Paint = (colour: keyof typeof COLOURS, text: string) => string

/** Text for a terminal, with errors last, where the eye lands. It has no final line break. */
export function formatDiagnostics(diagnostics: readonly Diagnostic[], options: FormatOptions = {}): string {
  const paint = painter(options)
  const blocks: string[] = []
  for (const severity of ["hint", "warning", "error"] as const) {
    for (const kind of groupedBy(
      "code",
      diagnostics.filter((it) => it.severity === severity),
    )) {
      const different =
        severity === "error" ? kind : groupedBy("message", kind).flatMap(([first]) => first ?? [])
      const shown = options.verbose ? kind : different.slice(0, SHOWN_PER_CODE[severity])
      const text = shown.map((it) => formatDiagnostic(it, options)).join("\n\n")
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

function painter(options: FormatOptions): Paint {
  return (colour, text) => (options.colour ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text)
}

export function formatDiagnostic(diagnostic: Diagnostic, options: FormatOptions & Labels = {}): string {
  const { severity, code, message, advice, related = [] } = diagnostic
  const { cwd, label = severity, relatedLabel = "also at" } = options
  const paint = painter(options)
  const shortened =
    cwd === undefined || dirname(cwd) === cwd ? message : message.replace(` ${join(cwd, sep)}`, " ")
  const heading = `${paint(severity, label)}: ${printable(shortened)} ${paint("faint", `[${code}]`)}`
  return [
    `${paint("place", formatPlace(diagnostic, cwd))}: ${heading}`,
    ...excerptOf(diagnostic, paint, severity),
    ...related.flatMap((place) => [
      `  ${relatedLabel} ${paint("place", formatPlace(place, cwd))}`,
      ...excerptOf(place, paint, "place"),
    ]),
    ...(advice === undefined ? [] : [`  ${printable(advice)}`]),
  ].join("\n")
}

/** As `file:line:column`. */
export function formatPlace({ file, line, column }: Place, cwd?: string): string {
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
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ")
}
