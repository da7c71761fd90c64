import { allOf, type Parameter, typesOf } from "@routewright/core"
import { parameterWish, Values } from "@routewright/values"
import type { Carrier } from "../schemas/comparers.ts"
import { both, isInBoth, pairUp, partiesOf, type Versions } from "../versions.ts"
import { quoted } from "../wording.ts"
import { compareEncodings } from "./encodings.ts"
import {
  EXPLODED,
  evidenceOf,
  notationChange,
  notationOf,
  rewrittenType,
  SAMPLES,
  writableBy,
} from "./notations.ts"
import { pairParameters } from "./parameter-pairs.ts"
import { comparePresence, type Scope } from "./scope.ts"

export function compareParameters(
  parameters: Versions<readonly Parameter[]>,
  paths: Versions<string>,
  scope: Scope,
): void {
  for (const pair of pairParameters(parameters, paths, scope.side)) {
    const { name = "", in: place } = pair.after ?? pair.before ?? {}
    compareOne(pair, "parameter", `the ${place} parameter ${quoted(name)}`, scope)
  }
}

export function compareHeaders(headers: Versions<readonly Parameter[]>, scope: Scope): void {
  for (const pair of pairUp(headers, (a, b) => a.name === b.name))
    compareOne(pair, "header", `the reply header ${quoted((pair.after ?? pair.before)?.name ?? "")}`, scope)
}

function compareOne(
  pair: Versions<Parameter | undefined>,
  noun: "parameter" | "header",
  subject: string,
  scope: Scope,
): void {
  comparePresence(pair, noun, subject, scope)
  if (!isInBoth(pair)) return
  compareStyles(pair, subject, scope)
  const { sender, receiver } = partiesOf(pair, scope.side)
  const carrier = carrierOf(receiver.content?.kind === "json" || !isList(sender) ? receiver : sender)
  const whole = { subject, name: sender.name, writable: writableBy(sender), at: pair }
  scope.comparerFor(scope.side, carrier).compare(
    both(pair, (it) => it.schema),
    whole,
    scope.report,
  )
  const contents = both(pair, (it) => it.content)
  if (isInBoth(contents)) compareEncodings(contents, subject, scope)
}

function isList({ schema, content }: Parameter): boolean {
  return !content && typesOf(schema).has("array")
}

function carrierOf(parameter: Parameter): Carrier {
  if (parameter.content?.kind === "json") return "typed"
  return [EXPLODED, "matrix, exploded"].includes(notationOf(parameter, "array"))
    ? "repeated text"
    : "joined text"
}

function compareStyles(pair: Versions<Parameter>, subject: string, { side, report }: Scope): void {
  const { sender, receiver } = partiesOf(pair, side)
  const finding = { code: "style-changed", subject, at: pair }
  const type = rewrittenType(pair, side, notationOf)
  if (type) {
    const found = new Values({ side }).fitting(allOf([SAMPLES[type], sender.schema]), parameterWish(sender))
    const says = notationChange(both(pair, (it) => notationOf(it, type)))
    report({ ...finding, severity: "breaking", says, evidence: evidenceOf(found, subject, side) })
  }

  for (const [flag, what] of LEEWAYS) {
    if (!sender[flag] === !receiver[flag]) continue
    const severity = receiver[flag] ? "compatible" : flag === "spansSegments" ? "breaking" : "possible"
    report({ ...finding, severity, says: `may ${pair.after[flag] ? "now" : "no longer"} ${what}` })
  }
}

const LEEWAYS = [
  ["spansSegments", "span several segments"],
  ["allowEmptyValue", "be sent without a value"],
  ["allowReserved", "hold reserved characters unescaped"],
] as const
