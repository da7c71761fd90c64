import { evaluateExpression, isExpression } from "@routewright/typescript-common-runtime/wire"
import type { Request } from "../cases.ts"
import type { RoundTrip } from "./caller.ts"
import { mapLeaves } from "./requests.ts"

/** Evaluates a link's expressions against a round trip. `missing` lists those that found no value. */
export function followLink(
  gives: Request,
  trip: RoundTrip,
  method: string,
): { readonly request: Request; readonly missing: readonly string[] } {
  const { request: sent, url, response } = trip
  const source = {
    request: { ...sent, url, method },
    response: { status: response?.status, headers: response?.headers, body: trip.bodyAsSent },
  }
  const missing: string[] = []
  const evaluate = (expression: string) => {
    const value = evaluateExpression(expression, source)
    if (value === undefined || value === null) missing.push(expression)
    return value
  }
  const request = mapLeaves(gives, (leaf) => {
    if (typeof leaf !== "string") return leaf
    if (isExpression(leaf)) return evaluate(leaf)
    return leaf.replace(/\{(\$[^{}]+)\}/g, (whole, inner) =>
      isExpression(inner) ? String(evaluate(inner)) : whole,
    )
  })
  return { request, missing }
}
