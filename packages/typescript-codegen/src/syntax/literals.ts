// Escaping. All text from a description passes through these functions, so that it cannot become code.

import type { ExactJson, Json } from "@routewright/core"

const PLAIN_KEY = /^[A-Za-z_$][\w$]*$/
// Line breaks that JSON leaves bare, and controls that reorder text on screen.
const INVISIBLE = /[\u0085\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/g
const UNSAFE_IN_TEMPLATE = new RegExp([/`|\$(?=\{)/.source, INVISIBLE.source].join("|"), "g")

const NEEDS_ESCAPE = /[^ !#-[\]-~]/
const NEEDS_CARE = /[^\n -?A-~]|\*\/|^\//m

function escapeUnit(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
}

export function literal(value: ExactJson): string {
  if (typeof value === "bigint") return `${value}n`
  if (typeof value === "string")
    return NEEDS_ESCAPE.test(value) ? JSON.stringify(value).replace(INVISIBLE, escapeUnit) : `"${value}"`
  if (typeof value !== "object" || value === null) return String(value)
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`
  return `{${Object.entries(value)
    .map(([key, item]) => `${propertyKey(key)}: ${literal(item)}`)
    .join(", ")}}`
}

/** An expression for a value's JSON text, with a line for each member. */
export function jsonTemplate(value: Json): string {
  // These can only occur inside a JSON string, where a `\u` escape hides them from the template literal.
  return `String.raw\`${JSON.stringify(value, null, 2).replace(UNSAFE_IN_TEMPLATE, escapeUnit)}\``
}

/** A key for an object literal or type. A bare or quoted `__proto__` would set the prototype. */
export function propertyKey(name: string): string {
  if (name === "__proto__") return '["__proto__"]'
  return PLAIN_KEY.test(name) ? name : literal(name)
}

export function regExpLiteral(pattern: RegExp): string {
  // tsc checks the syntax of literals more strictly than JavaScript does, so unusual patterns go in a string.
  const isPlain = pattern.unicode && !/\\[pPk1-9]|\(\?[<ims-]|[^ -~]/.test(pattern.source)
  if (isPlain) return String(pattern)
  return `new RegExp(${literal(pattern.source)}${pattern.flags && `, ${literal(pattern.flags)}`})`
}

export interface Documentation {
  readonly summary?: string | undefined
  readonly description?: string | undefined
  readonly deprecated?: boolean | undefined
}

/** A JSDoc comment and a line break, or nothing where there is nothing to say. */
export function docComment({ summary, description, deprecated }: Documentation): string {
  if (!summary && !description && !deprecated) return ""
  const said = paragraphs(harmless(summary), harmless(description))
  const text = paragraphs(said, deprecated ? "@deprecated" : "")
  if (text === "") return ""
  if (!text.includes("\n")) return `/** ${text} */\n`
  const lines = text.split("\n").map((line) => ` * ${line}`.trimEnd())
  return `/**\n${lines.join("\n")}\n */\n`
}

function paragraphs(first: string, second: string): string {
  return first && second && first !== second ? `${first}\n\n${second}` : first || second
}

/**
 * Text that can neither end its comment nor act as a directive, as `@ts-expect-error` or `@internal` would.
 */
function harmless(text: string | undefined): string {
  if (!text) return ""
  if (!NEEDS_CARE.test(text)) return text.trim()
  return text
    .replace(/\r\n?|[\u2028\u2029]/g, "\n")
    .replace(/[^\P{Cc}\n\t]/gu, "")
    .replace(INVISIBLE, "")
    .replaceAll("*/", "*\\/")
    .replace(/^([\s*/]*)@|@(?=ts-|internal|jsx|deprecated)/gm, "$1\\@")
    .replace(/^\//gm, "\\/")
    .trim()
}
