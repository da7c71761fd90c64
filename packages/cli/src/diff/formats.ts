import { formatDiagnostic, formatPlace, type Place, printable } from "@routewright/core"
import { type Evidence, SEVERITIES } from "@routewright/diff"
import { count } from "../wording.ts"
import type { Entry } from "./entries.ts"

export interface Outcome {
  readonly changes: readonly Entry[]
  readonly accepted: readonly Entry[]
}

export interface Display {
  readonly colour: boolean
  /** Shows every operation, and values at full length. */
  readonly verbose: boolean
}

export const FORMATS: Readonly<
  Record<"text" | "markdown" | "json", (outcome: Outcome, display: Display) => string>
> = { text, markdown, json }

const MOST_OPERATIONS = 8
const LONGEST_VALUE = 600
/** GitHub refuses a comment of more than 65,536 characters. */
const LONGEST_COMMENT = 60_000
const COLOURED_AS = { breaking: "error", possible: "warning", compatible: "hint" } as const

/** The worst come last, where the eye lands. */
function text(outcome: Outcome, display: Display): string {
  const worstLast = SEVERITIES.toReversed().flatMap((it) =>
    outcome.changes.filter(({ severity }) => severity === it),
  )
  const blocks = worstLast.map((entry) => {
    const { severity, code, message, before, after, evidence, id } = entry
    const heading = formatDiagnostic(
      {
        severity: COLOURED_AS[severity],
        code,
        message,
        ...(after ?? before ?? { file: "" }),
        related: after && before ? [before] : [],
      },
      { colour: display.colour, cwd: process.cwd(), label: severity, relatedLabel: "was at" },
    )
    const details = [
      ...reachOf(entry, display, (it) => it),
      ...(evidence ? [`${captionOf(evidence)}: ${shownValueOf(evidence, display)}`] : []),
      ...(severity === "compatible" ? [] : [`Id: ${id}`]),
    ]
    return [heading, ...details.map((it) => `  ${printable(it)}`)].join("\n")
  })
  return [...blocks, summaryOf(outcome)].join("\n\n")
}

function markdown(outcome: Outcome, display: Display): string {
  const blocks = ["## API changes", summaryOf(outcome)]
  let length = 0
  for (const [index, entry] of outcome.changes.entries()) {
    const item = markdownItem(entry, display)
    length += item.length + 2
    if (length > LONGEST_COMMENT && !display.verbose) {
      blocks.push(
        `${count(outcome.changes.length - index, "more change")} did not fit; \`--verbose\` shows them.`,
      )
      break
    }
    const { severity } = entry
    if (severity !== outcome.changes[index - 1]?.severity)
      blocks.push(`### ${severity.replace(/^./, (it) => it.toUpperCase())}`)
    blocks.push(item)
  }
  return blocks.join("\n\n")
}

/** Whatever comes from a description is in a code span, where Markdown, HTML and mentions have no effect. */
function markdownItem(entry: Entry, display: Display): string {
  const { severity, code, message, before, after, evidence, id } = entry
  const places = [after && `now at ${span(nameOf(after))}`, before && `was at ${span(nameOf(before))}`]
  const lines = [
    ...reachOf(entry, display, span),
    ...(evidence ? [`${captionOf(evidence)}: ${span(shownValueOf(evidence, display))}`] : []),
    [span(code), ...places, severity !== "compatible" && `id ${span(id)}`].filter(Boolean).join(", "),
  ]
  return [`- ${message}`, ...lines.map((it) => `  - ${it}`)].join("\n")
}

function span(content: string): string {
  const longest = (content.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0)
  const fence = "`".repeat(longest + 1)
  const padding = longest > 0 ? " " : ""
  return fence + padding + printable(content) + padding + fence
}

function json({ changes, accepted }: Outcome): string {
  const placeOf = (place: Place | undefined) =>
    place && {
      file: formatPlace({ file: place.file }, process.cwd()),
      line: place.line,
      column: place.column,
    }
  const plain = ({ severity, code, message, operations, milderFor, evidence, id, before, after }: Entry) => ({
    ...{ severity, code, message, operations, value: evidence?.value },
    ...{
      milderFor: milderFor.length > 0 ? milderFor : undefined,
      id,
      old: placeOf(before),
      new: placeOf(after),
    },
  })
  return stringify(
    { changes: changes.map(plain), accepted: accepted.length > 0 ? accepted.map(plain) : undefined },
    2,
  )
}

function summaryOf({ changes, accepted }: Outcome): string {
  const counts = SEVERITIES.map((it) => `${changes.filter(({ severity }) => severity === it).length} ${it}`)
  const summary =
    changes.length > 0 ? `${count(changes.length, "change")}: ${counts.join(", ")}` : "No changes"
  return accepted.length > 0 ? `${summary}, apart from ${accepted.length} accepted.` : `${summary}.`
}

function reachOf(
  { operations, milderFor }: Entry,
  { verbose }: Display,
  quote: (name: string) => string,
): string[] {
  const list = (names: readonly string[]) => {
    const shown = verbose ? names : names.slice(0, MOST_OPERATIONS)
    return (
      shown.map(quote).join(", ") +
      (shown.length < names.length ? ` and ${names.length - shown.length} more` : "")
    )
  }
  const worst = `In ${list(operations.slice(0, operations.length - milderFor.length))}`
  return milderFor.length > 0 ? [worst, `Milder in ${list(milderFor)}`] : [worst]
}

function captionOf({ of, refusedBy }: Evidence): string {
  return refusedBy === "new" ? `No longer taken for ${of}` : `Now possible for ${of}`
}

function shownValueOf({ value }: Evidence, { verbose }: Display): string {
  const whole = stringify(value, 0)
  return verbose || whole.length <= LONGEST_VALUE
    ? whole
    : `${whole.slice(0, LONGEST_VALUE)}... (--verbose shows all)`
}

/** A made-up file is shown as its content, which is always the letter x repeated. */
function stringify(value: unknown, indent: number): string {
  const plain = (_key: string, it: unknown) =>
    it instanceof Blob ? "x".repeat(it.size) : typeof it === "bigint" ? String(it) : it
  return JSON.stringify(value, plain, indent)
}

function nameOf(place: Place): string {
  return formatPlace(place, process.cwd())
}
