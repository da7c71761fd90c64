import type { Problem } from "../schema/library.ts"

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

/** What decoders and encoders throw. The endpoint turns it into the framework's error for the phase. */
export class Breach extends Error {
  readonly issues: readonly Issue[]
  readonly status: number
  readonly headers: Readonly<Record<string, string>>

  constructor(issues: readonly Issue[], { status = 400, headers = {}, cause }: Circumstances = {}) {
    super(summarize(issues), cause === undefined ? undefined : { cause })
    this.issues = issues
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

function summarize(issues: readonly Issue[]): string {
  const [first] = issues
  if (first === undefined) return "the value is not valid"
  // The keys are the client's text, and messages end up in logs.
  const name = first.path.length > 0 ? ` ${JSON.stringify(first.path.join(".").slice(0, 200))}` : ""
  const others = issues.length > 1 ? ` (and ${issues.length - 1} more)` : ""
  return `${first.in}${name} ${first.message}${others}`
}
