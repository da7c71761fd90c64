import type { Problem } from "../schema/library.ts"
import { Buffers } from "./buffers.ts"

/** One way in which a request or a reply breaks the description. */
export interface Issue {
  readonly in: "path" | "query" | "header" | "cookie" | "body" | "status"
  /** The parameter's name or the body's property, then the keys below it. */
  readonly path: readonly (string | number)[]
  /** Completes a sentence about the value, such as "must be an integer". Never quotes the value. */
  readonly message: string
}

interface Circumstances {
  readonly status?: number
  readonly headers?: Readonly<Record<string, string>>
  readonly cause?: unknown
}

/**
 * What decoders and encoders throw for an invalid request or reply. The endpoint turns it into the
 * framework's error.
 */
export class Breach extends Error {
  readonly issues: readonly Issue[]
  readonly status: number
  readonly headers: Readonly<Record<string, string>>

  constructor(issues: readonly Issue[], { status = 400, headers = {}, cause }: Circumstances = {}) {
    const brief = issues.map(abridge)
    super(summarize(brief), cause === undefined ? undefined : { cause })
    this.issues = brief
    this.status = status
    this.headers = headers
  }
}

/** A breach in a body. Readers of parameters share the decoders, and correct the place with `issuesIn`. */
export function breach(path: Issue["path"], message: string, circumstances?: Circumstances): Breach {
  return new Breach([{ in: "body", path, message }], circumstances)
}

export function issuesIn(
  place: Issue["in"],
  problems: readonly Problem[],
  above: Issue["path"] = [],
): Issue[] {
  return problems.map(({ path, message }) => ({ in: place, path: [...above, ...path], message }))
}

const LONGEST_KEY = 100
/** Bytes, as JSON. */
const LONGEST_PATH = 600
const OMISSION = "…"

/** Shortens an issue's path. Its keys come from the client, and can be of any length and depth. */
function abridge(issue: Issue): Issue {
  const path: (string | number)[] = []
  let room = LONGEST_PATH
  for (const whole of issue.path) {
    const isLong = typeof whole === "string" && whole.length > LONGEST_KEY
    const key = isLong ? whole.slice(0, LONGEST_KEY).replace(/[\ud800-\udbff]$/, "") + OMISSION : whole
    room -= Buffers.byteLength(JSON.stringify(key)) + 1
    path.push(room < 0 ? OMISSION : key)
    if (room < 0) break
  }
  return { ...issue, path }
}

function summarize(issues: readonly Issue[]): string {
  const [first] = issues
  if (first === undefined) return "the value is not valid"
  // The keys are the client's text, and messages end up in logs.
  const name = first.path.length > 0 ? ` ${JSON.stringify(first.path.join(".").slice(0, 200))}` : ""
  const others = issues.length > 1 ? ` (and ${issues.length - 1} more)` : ""
  return `${first.in}${name} ${first.message}${others}`
}
