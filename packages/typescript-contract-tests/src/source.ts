import { isDeepStrictEqual } from "node:util"
import type { Json } from "@routewright/core"
import {
  type ClientTemplateOptions,
  literal,
  type Module,
  propertyKey,
} from "@routewright/typescript-codegen"

/** Repeats of at least these lengths are written with `padEnd` or `fill`. */
const LONG_TEXT = 40
const LONG_LIST = 5

/** A case as source text. A value that exceeds a `maxLength` of thousands still takes one line. */
export function sourceOf(value: unknown, module: Module<ClientTemplateOptions>): string {
  if (value instanceof Blob)
    return `${module.runtimeValue("file", "tests")}(${value.size}${value.type && `, ${literal(value.type)}`})`
  if (typeof value === "string") return textSource(value)
  if (Array.isArray(value)) {
    const isRepeated = value.length >= LONG_LIST && value.every((item) => isDeepStrictEqual(item, value[0]))
    if (isRepeated) return `Array(${value.length}).fill(${sourceOf(value[0], module)})`
    return `[${value.map((item) => sourceOf(item, module)).join(", ")}]`
  }
  if (typeof value !== "object" || value === null) return literal(value as Json)
  const members = Object.entries(value).filter(([, member]) => member !== undefined)
  return `{${members.map(([key, member]) => `${propertyKey(key)}: ${sourceOf(member, module)}`).join(", ")}}`
}

function textSource(text: string): string {
  const filler = text.at(-1) ?? ""
  let end = text.length
  while (end > 0 && text[end - 1] === filler) end--
  if (text.length - end < LONG_TEXT) return literal(text)
  return `${literal(text.slice(0, end))}.padEnd(${text.length}, ${literal(filler)})`
}
