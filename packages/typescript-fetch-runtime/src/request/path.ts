import {
  escapeAscii,
  formatScalar,
  membersOf,
  percentEncode,
} from "@routewright/typescript-common-runtime/wire"
import type { Call } from "../call.ts"

/** Fills in a path's variables so that no value can lead to another path. */
export function formatPath({ operation, abilities }: Call, params: object = {}): string {
  const values = new Map(membersOf(params))
  if (abilities.formatStyledPath) return abilities.formatStyledPath(operation, values)
  // Each variable is a scalar and a whole segment.
  return operation.path.replace(/\{(.+?)\}|[^{]+/g, (text, name?: string) =>
    name ? asSegment(name, percentEncode(formatScalar(variableIn(name, values)))) : escapeLiteral(text),
  )
}

/** URL parsers resolve dots even when they are escaped. */
export function asSegment(name: string, text: string, where = ""): string {
  if (!/^(\.|%2e){0,2}$/i.test(text)) return text
  throw new TypeError(`params.${name} is empty or only dots${where}, which would change the path`)
}

export function variableIn(name: string, values: ReadonlyMap<string, unknown>): unknown {
  if (!values.has(name)) throw new TypeError(`params.${name} is missing`)
  return values.get(name)
}

/** Escapes that the description has made itself are kept. */
export function escapeLiteral(text: string): string {
  return encodeURI(text)
    .replace(/[?#]/g, escapeAscii)
    .replace(/%25(?=[\da-f]{2})/gi, "%")
}
