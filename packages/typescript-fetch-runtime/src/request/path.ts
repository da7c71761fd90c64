import {
  escapeAscii,
  formatScalar,
  membersOf,
  percentEncode,
} from "@routewright/typescript-common-runtime/wire"
import type { Call, SegmentWriter } from "../call.ts"

// URL parsers resolve these even when they are escaped.
const EMPTY_OR_DOTS = /^$|(^|\/)(\.|%2e){1,2}(\/|$)/i

/** Fills in a path's variables so that no value can lead to another path. */
export function formatPath({ operation, abilities }: Call, params: object = {}): string {
  const { formatSegment = formatPlainSegment } = abilities
  const values = new Map(membersOf(params))
  const segments = operation.path.split(/\/(?![^{}]*\})/).map((segment) => {
    const name = /\{([^{}]+?)\+?\}/.exec(segment)?.[1]
    if (!name) return escapeLiteral(segment)
    const text = formatSegment(segment, values, operation.styles?.params)
    if (!EMPTY_OR_DOTS.test(text)) return text
    const where = text.includes("/") ? " between slashes" : ""
    throw new TypeError(`params.${name} is empty or only dots${where}, which would change the path`)
  })
  return segments.join("/")
}

/** For an API in which each variable is a scalar and a whole segment. */
const formatPlainSegment: SegmentWriter = (segment, values) =>
  percentEncode(formatScalar(variableIn(segment.slice(1, -1), values)))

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
