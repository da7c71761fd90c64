// What a set-up file can switch off: an operation, a kind of check, or a parameter.
import type { Case, Request } from "./cases.ts"
import { Skip, SPARED } from "./results/outcome.ts"
import { PARAMETER_PARTS } from "./sending/requests.ts"

export const CHECKS = [
  "variants",
  "links",
  "noCredentials",
  "wrongCredentials",
  "declaredRefusals",
  "rules",
  // Each of these is a part of `rules`.
  "required",
  "type",
  "null",
  "enum",
  "pattern",
  "format",
  "minLength",
  "maxLength",
  "minimum",
  "maximum",
  "exclusiveMinimum",
  "exclusiveMaximum",
  "multipleOf",
  "minItems",
  "maxItems",
  "uniqueItems",
  "contains",
  "minProperties",
  "maxProperties",
  "dependentRequired",
  "additionalProperties",
] as const

export type Check = (typeof CHECKS)[number]

/** Each name has the reason as its value. */
export interface Switches {
  /** Operations not to call. */
  readonly skip?: Readonly<Record<string, string>> | undefined
  /** Kinds of check not to make. */
  readonly skipChecks?: Readonly<Partial<Record<Check, string>>> | undefined
  /** Parameters to leave alone: no case breaks their rules, and they are sent only if required. */
  readonly skipParameters?: Readonly<Record<string, string>> | undefined
}

type Runnable = Extract<Case, { readonly expect: string }>

export function requireAllowed({ skip = {} }: Switches, operation: string): void {
  if (!Object.hasOwn(skip, operation)) return
  throw new Skip(`the set-up file skips ${operation}: ${skip[operation]}`, SPARED)
}

export function requireSwitchedOn(switches: Switches, testCase: Runnable): void {
  const checks = checksOf(testCase)
  const check = Object.entries(switches.skipChecks ?? {}).find(([name]) => checks.includes(name))
  if (check) throw new Skip(`the set-up file skips the check ${check.join(": ")}`)
  const [part, name] = (testCase.expect === "4xx" && testCase.at) || []
  const parameter = part !== "body" && name !== undefined && skippedParameter(switches, part, String(name))
  if (parameter) throw new Skip(`the set-up file skips the parameter ${parameter.join(": ")}`)
}

/** What a case adds to the smallest request, less the optional parameters that are switched off. */
export function withoutSkippedParameters(
  switches: Switches,
  smallest: Request,
  added: Request = {},
): Request {
  const parts = PARAMETER_PARTS.filter((part) => added[part]).map((part) => {
    const isKept = (name: string) => name in (smallest[part] ?? {}) || !skippedParameter(switches, part, name)
    return [part, Object.fromEntries(Object.entries(added[part] ?? {}).filter(([name]) => isKept(name)))]
  })
  return { ...added, ...Object.fromEntries(parts) }
}

function skippedParameter({ skipParameters = {} }: Switches, part: unknown, name: string) {
  return Object.entries(skipParameters).find(([it]) => (part === "headers" ? it.toLowerCase() : it) === name)
}

/** The kinds that a case belongs to. */
function checksOf(testCase: Runnable): readonly string[] {
  switch (testCase.expect) {
    case "a valid answer":
      return testCase.with ? ["variants"] : []
    case "a link to work":
      return ["links"]
    case "401 or 403":
      return [testCase.credentials === "wrong" ? "wrongCredentials" : "noCredentials"]
    case "4xx":
      return testCase.breaks ? ["rules", testCase.breaks] : ["rules"]
  }
}
