import { allOf, type Parameter, type Schema, typesOf, unstated } from "@routewright/core"
import { essenceOf } from "@routewright/typescript-common-runtime/wire"
import { parameterWish, Values } from "@routewright/values"
import type { Carrier } from "../schemas/comparers.ts"
import { both, isInBoth, pairUp, partiesOf, type Versions } from "../versions.ts"
import { quoted } from "../wording.ts"
import { comparePresence, type Scope } from "./scope.ts"

/** A path variable is known by its position, since its name is not sent. */
export function compareParameters(
  parameters: Versions<readonly Parameter[]>,
  paths: Versions<string>,
  scope: Scope,
): void {
  const position = (it: Parameter, path: string) => path.match(/\{[^}]*\}/g)?.indexOf(`{${it.name}}`)
  const isSame = (a: Parameter, b: Parameter) =>
    a.in === b.in &&
    (a.in === "path"
      ? position(a, paths.before) === position(b, paths.after)
      : a.in === "querystring" || a.name === b.name)
  for (const pair of pairUp(parameters, isSame)) {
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
  const whole = { subject, name: sender.name, at: pair }
  scope.comparerFor(scope.side, carrier).compare(
    both(pair, (it) => it.schema),
    whole,
    scope.report,
  )
}

function isList({ schema, content }: Parameter): boolean {
  return !content && typesOf(schema).has("array")
}

function carrierOf(parameter: Parameter): Carrier {
  if (parameter.content?.kind === "json") return "typed"
  return ["form, exploded", "matrix, exploded"].includes(notationOf(parameter, "array"))
    ? "repeated text"
    : "joined text"
}

const SAMPLES: Readonly<Record<"array" | "object" | "string" | "number" | "boolean", Schema>> = {
  array: { kind: "array", minItems: 2 },
  object: unstated("object"),
  string: unstated("string"),
  number: unstated("number"),
  boolean: unstated("boolean"),
}

type Type = keyof typeof SAMPLES

/** How a parameter writes values of a type. Two styles that write them alike give the same text. */
function notationOf({ content, style, explode, in: place }: Parameter, type: Type): string {
  const isScalar = type !== "array" && type !== "object"
  if (content)
    return isScalar && (content.kind !== "json" || type !== "string") ? "plain" : essenceOf(content.mediaType)
  if (isScalar) return style === "label" || style === "matrix" ? style : "plain"
  if (style === "deepObject") return style
  const isNamed = place === "query" || place === "cookie"
  if (!explode || (type === "array" && !isNamed && style !== "label" && style !== "matrix")) return style
  return `${isNamed ? "form" : style}, exploded`
}

function compareStyles(pair: Versions<Parameter>, subject: string, { side, report }: Scope): void {
  const { sender, receiver } = partiesOf(pair, side)
  const finding = { code: "style-changed", subject, at: pair }
  const type = (Object.keys(SAMPLES) as Type[]).find(
    (it) =>
      notationOf(sender, it) !== notationOf(receiver, it) &&
      [sender, receiver].every(({ schema }) => typesOf(schema).has(it)),
  )
  if (type) {
    const { before, after } = both(pair, (it) => quoted(notationOf(it, type)))
    const found = new Values({ side }).fitting(allOf([SAMPLES[type], sender.schema]), parameterWish(sender))
    const evidence = found.ok
      ? ({ value: found.value, of: subject, refusedBy: side === "request" ? "new" : "old" } as const)
      : undefined
    report({
      ...finding,
      severity: "breaking",
      says: `is now written as ${after} in place of ${before}`,
      evidence,
    })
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
