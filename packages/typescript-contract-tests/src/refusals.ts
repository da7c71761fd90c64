// The cases that break one rule each.
import { isDeepStrictEqual } from "node:util"
import { type Content, dereference, type Operation, type Parameter } from "@routewright/core"
import { typeOf } from "@routewright/typescript-common-runtime/schema"
import type { Case, Request } from "@routewright/typescript-contract-tests-runtime/tests"
import { contentWish, isEmpty, parameterWish, type Values, type Violation } from "@routewright/values"
import { bodiesOf, bodyIn, isAlwaysSent, type Requests } from "./requests.ts"

type Path = readonly (string | number)[]

/** For one parameter or body. Some reach thousands of rules through their references. */
const MOST_RULES = 250

export class Refusals {
  readonly #values: Values
  readonly #requests: Requests

  constructor(values: Values, requests: Requests) {
    this.#values = values
    this.#requests = requests
  }

  *of(operation: Operation, base: Request): Generator<Case> {
    for (const [part, parameter] of this.#requests.parameters(operation)) {
      yield* this.#ofParameter(operation, [part, parameter.name], parameter, base)
    }
    if (operation.body?.required) yield refused("body is missing", "required", { at: ["body"] })

    const tried: Content[] = []
    for (const content of bodiesOf(operation)) {
      const isAlike = ({ kind, schema }: Content) =>
        kind === content.kind && (dereference(schema) === dereference(content.schema) || kind === "text")
      if (!tried.some(isAlike) && content.kind !== "events") yield* this.#ofBody(operation, content, base)
      tried.push(content)
    }
  }

  *#ofParameter(operation: Operation, at: Path, parameter: Parameter, base: Request): Generator<Case> {
    const label = at.join(".")
    if (parameter.required && parameter.in !== "path") {
      const what = `${label} is missing`
      yield isAlwaysSent(parameter)
        ? skipped(what, "fetch always sends this header")
        : refused(what, "required", { at })
    }
    const found = this.#requests.parameter(String(at[0]), parameter, true)
    if (!found.ok) return yield skipped(`${label} breaks its rules`, found.reason)

    const wish = parameterWish(parameter)
    const before = Reflect.get(Object(Reflect.get(base, String(at[0]))), parameter.name)
    yield* casesOf(
      label,
      "",
      this.#values.breaking(parameter.schema, found.value, wish),
      ({ value, keyword }) => {
        const vanishes = wish.isText && (value === "" ? parameter.allowEmptyValue : isEmpty(value))
        // A client leaves out a parameter that is null.
        const isLost = value === null || (vanishes && (!parameter.required || parameter.in === "path"))
        // The members of an exploded object are parameters like any other, and unknown ones are ignored.
        const isForeign =
          keyword === "additionalProperties" && parameter.explode && parameter.style !== "deepObject"
        const isAstray =
          parameter.in === "path" &&
          this.#requests.rivalOf(operation, { ...base.params, [parameter.name]: value })
        return isLost || isForeign || isAstray || wish.accepts?.(value) === false
          ? undefined
          : difference(before, value, at)
      },
    )
  }

  *#ofBody(operation: Operation, content: Content, base: Request): Generator<Case> {
    const found = this.#requests.content(content, true)
    if (!found.ok) return
    const own = bodyIn(operation, content, found.value)
    const isBase = own.contentType === base.contentType
    const violations = this.#values.breaking(content.schema, found.value, contentWish(content))
    yield* casesOf("body", isBase ? "" : ` (as ${own.contentType})`, violations, ({ value, keyword }) => {
      // An empty body is no body, and XML that is not described is passed over.
      const vanishes = ["text", "bytes", "form", "multipart"].includes(content.kind) && isEmpty(value)
      if (vanishes && !operation.body?.required) return undefined
      if (keyword === "additionalProperties" && content.kind === "xml") return undefined
      const broken = bodyIn(operation, content, value)
      return { ...(!isBase && { with: own }), ...difference(own.body, broken.body, ["body"]) }
    })
  }
}

/** `changesFor` returns undefined for a value that would be changed or lost on its way to the server. */
function* casesOf(
  label: string,
  remark: string,
  violations: Iterable<Violation>,
  changesFor: (violation: Violation & { ok: true }) => object | undefined,
): Generator<Case> {
  let count = 0
  for (const violation of violations) {
    // Null cases do not count: each only adds a wrong type at a place that is already counted.
    if (violation.keyword !== "null" && ++count > MOST_RULES) {
      return yield skipped(
        `${label} breaks a deeper rule${remark}`,
        `only its outermost ${MOST_RULES} are tested`,
      )
    }
    const within = violation.within.length > 0 ? ` (in ${violation.within.join(", ")})` : ""
    const what = `${[label, ...violation.path].join(".")} ${violation.says}${within}${remark}`
    const changes = violation.ok ? changesFor(violation) : undefined
    if (changes) yield refused(what, violation.keyword, changes)
    else yield skipped(what, violation.ok ? "such a value cannot be sent there" : violation.reason)
  }
}

function refused(what: string, breaks: string, changes: object): Case {
  return { name: `refuses: ${what}`, expect: "4xx", breaks, ...changes }
}

function skipped(what: string, reason: string): Case {
  return { name: `refuses: ${what}`, skip: reason }
}

/**
 * The innermost part that contains all differences. A case sets only that, so the set-up file can supply the
 * rest.
 */
function difference(before: unknown, after: unknown, at: Path): { at: Path; value: unknown } {
  const type = typeOf(before)
  const [old, changed] = [new Map(Object.entries(Object(before))), new Map(Object.entries(Object(after)))]
  const isComparable =
    type === typeOf(after) && (type === "object" || (type === "array" && old.size === changed.size))
  const keys = isComparable ? [...new Set([...old.keys(), ...changed.keys()])] : []
  const [key, ...others] = keys.filter((it) => !isSame(old.get(it), changed.get(it)))
  if (key === undefined || others.length > 0) return { at, value: after }
  return difference(old.get(key), changed.get(key), [...at, type === "array" ? Number(key) : key])
}

function isSame(a: unknown, b: unknown): boolean {
  return a instanceof Blob && b instanceof Blob ? a.size === b.size : a === b || isDeepStrictEqual(a, b)
}
