// The end of a run, in at most 100 lines however large the API is.
import { UPDATE_COMMAND } from "./baseline.ts"
import { NOT_CALLED, type Outcome, REACHES, SPARED, unreachedIn } from "./outcome.ts"

/** Set by the reporter, which prints one summary for all files, so that the files print none of their own. */
export const HAS_REPORTER = "ROUTEWRIGHT_CONTRACT_REPORTER"

const WIDTH = 120
const MOST_LINES = { unreached: 40, failures: 32, skips: 8, mended: 6 }

export function summarize(outcomes: readonly Outcome[]): string {
  const having = (state: Outcome["state"]) => outcomes.filter((it) => it.state === state)
  const [failed, skipped, mended] = [having("failed"), having("skipped"), having("mended")]
  const all = new Set(outcomes.map((it) => it.operation)).size
  const unreached = [...unreachedIn(outcomes)]
  const spared = new Set(skipped.filter((it) => it.causes.includes(SPARED)).map((it) => it.operation))
  // An operation counts as skipped only if it was never called. One of its cases may be skipped just because
  // it links to a skipped operation.
  const missed = unreached.filter(
    ([operation, obstacle]) => obstacle !== NOT_CALLED || !spared.has(operation),
  )
  const aside =
    missed.length < unreached.length ? `; the set-up file skips ${unreached.length - missed.length}` : ""
  return [
    ...section("No success, by what a valid request got:", obstacleLines(missed)),
    ...section("Skips, by reason:", causeLines(skipped, MOST_LINES.skips)),
    ...section("Failures, by cause:", causeLines(failed, MOST_LINES.failures)),
    ...section(
      `Mended since the baseline (${mended.length}). To keep them so: ${UPDATE_COMMAND}`,
      atMost(
        MOST_LINES.mended,
        mended.map((it) => `  ${it.operation} ${it.name}`),
      ),
    ),
    `${all - unreached.length} of ${all} operations reached a success${aside}.`,
    `Cases: ${countsOf(outcomes).join(", ")}.`,
  ].join("\n")
}

/** What `requireSuccess` adds is no case, and has its own line in the summary. */
function countsOf(outcomes: readonly Outcome[]): string[] {
  const count = (...states: Outcome["state"][]) =>
    outcomes.filter((it) => it.name !== REACHES && states.includes(it.state)).length
  return [
    `${count("passed", "mended")} passed`,
    `${count("failed")} failed`,
    ...(count("known") > 0 ? [`${count("known")} known from the baseline`] : []),
    `${count("skipped")} skipped`,
  ]
}

function section(heading: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [heading, ...lines, ""] : []
}

/** The smaller groups are listed first, and leave the lines that they do not need to the larger. */
function obstacleLines(unreached: readonly [operation: string, obstacle: string][]): string[] {
  const groups = largestFirst(unreached.map(([operation, obstacle]) => [obstacle, operation])).reverse()
  const lines: string[] = []
  groups.forEach(([obstacle, operations], index) => {
    const room = Math.floor((MOST_LINES.unreached - lines.length) / (groups.length - index))
    lines.unshift(...listed(`${padded(operations.length)}  ${obstacle}:`, operations, room))
  })
  return atMost(MOST_LINES.unreached, lines)
}

function causeLines(outcomes: readonly Outcome[], most: number): string[] {
  const groups = largestFirst(
    outcomes.flatMap((it) => it.causes.map((cause) => [cause, it.operation] as const)),
  )
  const lines = groups.map(([cause, operations]) => {
    const [first, ...others] = new Set(operations)
    return `${padded(operations.length)}  ${cause} (${first}${others.length > 0 ? ` and ${others.length} more` : ""})`
  })
  return atMost(most, lines)
}

function largestFirst(pairs: readonly (readonly [key: string, member: string])[]): [string, string[]][] {
  const groups = new Map<string, string[]>(pairs.map(([key]) => [key, []]))
  for (const [key, member] of pairs) groups.get(key)?.push(member)
  return [...groups].sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || (a < b ? -1 : 1))
}

/** The label and then the names, wrapped. */
function listed(label: string, names: readonly string[], mostLines: number): string[] {
  const lines: string[] = []
  let line = label
  for (const [index, name] of names.entries()) {
    if (index > 0 && line.length + name.length > WIDTH) {
      if (lines.length + 1 >= mostLines) return [...lines, `${line} and ${names.length - index} more`]
      lines.push(line)
      line = " ".repeat(7)
    }
    line += ` ${name}${index < names.length - 1 ? "," : ""}`
  }
  return [...lines, line]
}

function atMost(most: number, lines: readonly string[]): string[] {
  if (lines.length <= most) return [...lines]
  return [...lines.slice(0, most - 1), `        and ${lines.length - most + 1} more`]
}

function padded(count: number): string {
  return String(count).padStart(6)
}
