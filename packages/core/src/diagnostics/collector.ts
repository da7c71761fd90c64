import type { Location } from "../location.ts"
import type { Diagnostic, Place } from "./diagnostic.ts"
import type { Finding, Reporter } from "./reporter.ts"

type Level = keyof Reporter

/** Keeps the findings of one run, and looks up their positions only at its end. */
export class Collector implements Reporter {
  readonly #findings = new Map<string, { level: Level; finding: Finding }>()
  readonly #placed: Diagnostic[] = []
  #failed = false

  /** Whether anything was found that rules out generation. */
  get failed(): boolean {
    return this.#failed
  }

  error(finding: Finding): void {
    this.#failed = true
    this.#keep("error", finding)
  }

  invalid(finding: Finding): void {
    this.#keep("invalid", finding)
  }

  warn(finding: Finding): void {
    this.#keep("warn", finding)
  }

  /** Takes a fault that has a position but no place in a parsed document, such as a syntax error. */
  add(diagnostic: Diagnostic): void {
    this.#failed ||= diagnostic.severity === "error"
    this.#placed.push(diagnostic)
  }

  /** Whether a fault has been reported at exactly this place. */
  faultyPlaces(): (location: Location) => boolean {
    const faults = [...this.#findings.values()].filter(({ level }) => level !== "warn")
    const places = new Set(faults.map(({ finding }) => keyOf(finding.location)))
    return (location) => places.has(keyOf(location))
  }

  /** All diagnostics in reading order. `invalid` is the severity of what only breaks the specification. */
  diagnostics(placeOf: (location: Location) => Place, invalid: Diagnostic["severity"]): Diagnostic[] {
    const severities = { error: "error", invalid, warn: "warning" } as const
    const found = [...this.#findings.values()].map(({ level, finding }): Diagnostic => {
      const { code, message, advice, related, location } = finding
      return {
        severity: severities[level],
        code,
        message,
        ...(advice !== undefined && { advice }),
        ...placeOf(location),
        ...(related?.length && { related: related.map(placeOf) }),
      }
    })
    // An upgrade or a YAML alias copies values, so one place in a file can be at fault in many locations.
    const all = [...this.#placed, ...found]
    const distinct = new Map(all.map((it) => [`${it.file}:${it.line}:${it.column} ${it.message}`, it]))
    return [...distinct.values()].sort(byPosition)
  }

  #keep(level: Level, finding: Finding): void {
    this.#findings.set(`${finding.code} ${keyOf(finding.location)} ${finding.message}`, { level, finding })
  }
}

function keyOf({ uri, pointer }: Location): string {
  return `${uri}#${pointer}`
}

function byPosition(a: Place, b: Place): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1
  return (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)
}
