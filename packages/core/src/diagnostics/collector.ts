import { type Location, within } from "../location.ts"
import type { Diagnostic, Place } from "./diagnostic.ts"
import type { Finding, Reporter } from "./reporter.ts"

type Level = keyof Reporter

/**
 * A finding marked `isGeneral` is listed at up to this many places. Beyond that, the first is listed with a
 * count.
 */
const LISTED_PLACES = 20

/** Keeps the findings of one run, and looks up their positions only at its end. */
export class Collector implements Reporter {
  readonly #findings = new Map<string, { level: Level; finding: Finding }>()
  readonly #placed: Diagnostic[] = []
  readonly #unusable = new Set<string>()
  #failed = false

  /** Whether anything was found that rules out generation. */
  get failed(): boolean {
    return this.#failed
  }

  error(finding: Finding): void {
    this.#failed = true
    this.#unusable.add(keyOf(finding.location))
    this.#keep("error", finding)
  }

  invalid(finding: Finding): void {
    this.#keep("invalid", finding)
  }

  warn(finding: Finding): void {
    this.#keep("warn", finding)
  }

  hint(finding: Finding): void {
    this.#keep("hint", finding)
  }

  /** Adds a diagnostic that already has its line and column, such as a syntax error. */
  add(diagnostic: Diagnostic): void {
    this.#failed ||= diagnostic.severity === "error"
    this.#placed.push(diagnostic)
  }

  /**
   * Adds the faults that the official OpenAPI schema finds. If one of our own readers has reported the same
   * place, its message wins, because it also says how the fault was handled. It takes over the schema's
   * advice if it has none.
   */
  addSchemaFaults(findings: readonly Finding[], placeOf: (location: Location) => Place): void {
    if (findings.length === 0) return
    const at = (location: Location) => positionOf(placeOf(location))
    const faults = [...this.#findings.values()].filter(
      ({ level }) => level === "error" || level === "invalid",
    )
    const known = new Map(faults.map((it) => [at(it.finding.location), it]))
    for (const finding of findings) {
      const same = known.get(at(finding.location))
      if (same) same.finding = { ...same.finding, advice: same.finding.advice ?? finding.advice }
      else if (!known.has(at(within(finding.location, "$ref")))) this.invalid(finding)
    }
  }

  /** All diagnostics in reading order. `invalid` is the severity of what only breaks the specification. */
  diagnostics(placeOf: (location: Location) => Place, invalid: Diagnostic["severity"]): Diagnostic[] {
    const severities = { error: "error", invalid, warn: "warning", hint: "hint" } as const
    const general = new Set<string>()
    const found = [...this.#findings.values()].map(({ level, finding }): Diagnostic => {
      const { code, message, advice, related, location } = finding
      if (finding.isGeneral) general.add(message)
      return {
        severity: severities[level],
        code,
        message,
        ...(advice !== undefined && { advice }),
        ...placeOf(location),
        ...(related?.length && { related: related.map(placeOf) }),
      }
    })
    // Upgrading Swagger and expanding YAML aliases copy values, so several findings can point at the same
    // line.
    const all = [...this.#placed, ...found]
    const distinct = new Map(all.map((it) => [`${positionOf(it)} ${it.message}`, it]))
    return foldRepeats([...distinct.values()].sort(byPosition), general)
  }

  #keep(level: Level, finding: Finding): void {
    const key = keyOf(finding.location)
    // Lesser findings at the location of an error are only its consequences.
    if (level !== "error" && this.#unusable.has(key)) return
    this.#findings.set(`${finding.code} ${key} ${finding.message}`, { level, finding })
  }
}

/**
 * Where one of `messages` occurs too often to list, keeps the first occurrence and adds a count of the
 * others.
 */
function foldRepeats(diagnostics: readonly Diagnostic[], messages: ReadonlySet<string>): Diagnostic[] {
  const counts = new Map<string, number>()
  for (const { message } of diagnostics)
    if (messages.has(message)) counts.set(message, (counts.get(message) ?? 0) + 1)
  const told = new Set<string>()
  return diagnostics.flatMap((it) => {
    const count = counts.get(it.message) ?? 0
    if (count <= LISTED_PLACES) return it
    if (told.has(it.message)) return []
    told.add(it.message)
    const others = `The same holds in ${(count - 1).toLocaleString("en")} other places.`
    return { ...it, advice: it.advice ? `${others} ${it.advice}` : others }
  })
}

function keyOf({ uri, pointer }: Location): string {
  return `${uri}#${pointer}`
}

function positionOf({ file, line, column }: Place): string {
  return `${file}:${line}:${column}`
}

function byPosition(a: Place, b: Place): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1
  return (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)
}
