import { JSONPathEnvironment, JSONPathError, type JSONValue } from "json-p3"
import type { Reporter } from "../../diagnostics/reporter.ts"
import { LIMITS } from "../../limits.ts"
import { type Located, type Location, pointerTo } from "../../location.ts"

/** A JSONPath expression by RFC 9535. */
export interface Query {
  readonly location: Location
  /** The keys that lead to each value that it selects. None comes twice. */
  select(root: unknown): string[][]
}

const environment = new JSONPathEnvironment({ maxRecursionDepth: LIMITS.depth + 2 })

export function readQuery({ value, location }: Located, reporter: Reporter): Query | undefined {
  const refuse = (message: string, advice: string) =>
    void reporter.error({ code: "invalid-overlay", message, advice, location })
  if (typeof value !== "string")
    return refuse("A JSONPath is expected here.", "Write one as in `target: $.info`.")
  try {
    const query = environment.compile(value.trim())
    return {
      location,
      select(root) {
        const found = query.query(root as JSONValue).nodes.map((node) => node.location.map(String))
        return [...new Map(found.map((keys) => [pointerTo(...keys), keys])).values()]
      },
    }
  } catch (error) {
    if (!(error instanceof JSONPathError)) throw error
    const advice = "A name that is not a plain word goes in brackets, as in `$.paths['/pets']`."
    return refuse(`This is not JSONPath by RFC 9535: ${error.message}.`, advice)
  }
}
