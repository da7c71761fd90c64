import { matchMediaType } from "@routewright/typescript-common-runtime/wire"
import type { Reporter } from "../../diagnostics/reporter.ts"
import { createJudge } from "../../rules/judge.ts"
import type { Operation, Response } from "../model.ts"
import { methodAndPathOf } from "../paths.ts"

const PROBLEM = "application/problem+json"

/**
 * Hints, once, that the errors which the router answers by itself do not match the declared error responses.
 */
export function checkRouterErrors(operations: readonly Operation[], reporter: Reporter): void {
  const admits = createJudge()
  for (const operation of operations) {
    for (const status of routerStatusesOf(operation)) {
      const response = responseFor(status, operation)
      if (!response || response.content.length === 0) continue
      const declared = response.content.map((it) => it.mediaType)
      const content = response.content[declared.indexOf(matchMediaType(declared, PROBLEM) ?? "")]
      if (content && (content.kind !== "json" || admits(content.schema, problemOf(status)))) continue
      reporter.hint({
        code: "undeclared-problem",
        message: `The router answers ${status} itself with \`${PROBLEM}\`, which is not what ${methodAndPathOf(operation)} declares.`,
        advice:
          "Give the app a `formatError` that makes the declared body, for this and all other operations.",
        location: response.location,
      })
      return
    }
  }
}

function routerStatusesOf({ parameters, body, security }: Operation): number[] {
  return [
    ...(body || parameters.length > 0 ? [400] : []),
    ...(security.length > 0 ? [401] : []),
    ...(body ? [413, 415] : []),
    500,
  ]
}

function responseFor(status: number, { responses }: Operation): Response | undefined {
  const keys = [String(status), `${Math.floor(status / 100)}XX`, "default"]
  return keys.map((key) => responses.find((it) => it.status === key)).find(Boolean)
}

function problemOf(status: number): object {
  const issues = [{ in: "body", path: ["name"], message: "is required" }]
  const problem = { type: "about:blank", title: "Error", status }
  return status === 500
    ? problem
    : { ...problem, detail: "It is refused.", ...(status === 400 && { issues }) }
}
