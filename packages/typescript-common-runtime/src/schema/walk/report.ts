import type { Complaint, Finding, Key } from "../contract.ts"
import type { Problem } from "../library.ts"

// Keys are the sender's text, and may be megabytes long.
const LONGEST_KEY = 100
const LONGEST_LATE_KEY = 10
/** Past this many characters of a path, its keys are cut shorter. */
const USUAL_PATH = 400
/** In bytes of JSON. Where the paths take more on average, fewer problems are told. */
const ROOM_FOR_A_PATH = 300
const LEAST_ROOM = 4000

/** The problems of one value: no more than asked for, none twice, and small whatever the keys. */
export class Report {
  readonly findings: Finding[] = []
  /** How many helpers the walk is inside. */
  helpers = 0
  /** Where the walk is. */
  readonly path: Key[] = []
  readonly #told = new Set<string>()
  #count: number
  #room: number

  constructor(maxProblems: number) {
    this.#count = maxProblems
    this.#room = Math.max(maxProblems * ROOM_FOR_A_PATH, LEAST_ROOM)
  }

  get hasRoom(): boolean {
    return this.#count > 0 && this.#room > 0
  }

  add(complaint: Complaint, below: readonly Key[]): void {
    if (!this.hasRoom) return
    const { message, fault } =
      typeof complaint === "string" ? { message: complaint, fault: undefined } : complaint
    const path = shorten([...this.path, ...below])
    const place = JSON.stringify(path)
    // A repeat counts too, or rules that share a fault could keep the search going.
    this.#count--
    if (this.#told.has(place + message)) return
    this.#told.add(place + message)
    this.#room -= new TextEncoder().encode(place).length
    this.findings.push({ path, message, fault: this.helpers > 0 ? undefined : fault })
  }
}

export function problemsOf(findings: readonly Finding[]): Problem[] {
  return findings.map(({ path, message }) => ({ path, message }))
}

export function shorten(path: readonly Key[]): Key[] {
  let length = 0
  return path.map((key) => {
    if (typeof key === "number") return key
    const most = length < USUAL_PATH ? LONGEST_KEY : LONGEST_LATE_KEY
    length += Math.min(key.length, most)
    return key.length <= most ? key : `${key.slice(0, most).replace(/[\ud800-\udbff]$/, "")}…`
  })
}
