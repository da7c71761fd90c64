/** One segment of a path template: its variables' names, and the literal text around and between them. */
export interface Segment {
  readonly names: readonly string[]
  /** For each name, whether its value may hold slashes. */
  readonly spans: readonly boolean[]
  /** One more than `names`. */
  readonly literals: readonly string[]
}

export function parseSegment(text: string): Segment {
  if (!text.includes("{")) return { names: [], spans: [], literals: [decodeLiteral(text)] }
  const pieces = text.split(/\{([^{}]+)\}/)
  const variables = pieces.filter((_, index) => index % 2 === 1)
  return {
    names: variables.map((it) => it.replace(/\+$/, "")),
    spans: variables.map((it) => it.endsWith("+")),
    literals: pieces.filter((_, index) => index % 2 === 0).map(decodeLiteral),
  }
}

const UNRESERVED = /[\w.~-]/
const ESCAPED_UNRESERVED = /%(?:2[de]|3\d|[46][1-9a-f]|[57][\da]|5f|7e)/i

/**
 * The decoded text of a request's segment, for comparing with literal segments. Undefined if it escapes a
 * character needlessly: middleware matches the raw path, so `%61dmin` would get past a guard on `admin`.
 */
export function literalOf(segment: string): string | undefined {
  if (!segment.includes("%")) return segment
  return ESCAPED_UNRESERVED.test(segment) ? undefined : decodeLiteral(segment)
}

/** Text that is not valid percent-encoding stands for itself. */
export function decodeLiteral(text: string): string {
  if (!text.includes("%")) return text
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** Gives the values of a segment's variables, still percent-encoded, or undefined if it does not fit. */
export type SegmentMatcher = (segment: string) => string[] | undefined

export function createSegmentMatcher(literals: readonly string[]): SegmentMatcher {
  if (literals.length === 2 && literals.join("") === "") return (segment) => (segment ? [segment] : undefined)
  const characters = new Set(literals.join("").replaceAll("%", ""))
  const bareIfLiteral = (encoded: string) => {
    const character = decodeLiteral(encoded)
    return characters.has(character) && !UNRESERVED.test(character) ? character : encoded
  }
  // The segment is first tried as it is, so that an encoded separator can be part of a value.
  return (segment) =>
    cut(segment, literals) ??
    (segment.includes("%") ? cut(segment.replace(ENCODED_CHARACTER, bareIfLiteral), literals) : undefined)
}

const ENCODED_CHARACTER = /%[0-7][\da-f]|%[c-f][\da-f](?:%[89ab][\da-f])+/gi

/**
 * Splits a segment at its literals, from the right and without backtracking. So earlier variables are greedy,
 * and the time is linear.
 */
function cut(segment: string, literals: readonly string[]): string[] | undefined {
  const prefix = literals[0] ?? ""
  const suffix = literals.at(-1) ?? ""
  let end = segment.length - suffix.length
  if (!segment.startsWith(prefix) || !segment.endsWith(suffix) || splitsEscape(segment, end)) return undefined
  const values: string[] = []
  for (const separator of literals.slice(1, -1).reverse()) {
    let at = segment.lastIndexOf(separator, end - separator.length - 1)
    while (at > 0 && splitsEscape(segment, at)) at = segment.lastIndexOf(separator, at - 1)
    if (at <= prefix.length) return undefined
    values.unshift(segment.slice(at + separator.length, end))
    end = at
  }
  return end > prefix.length ? [segment.slice(prefix.length, end), ...values] : undefined
}

function splitsEscape(segment: string, at: number): boolean {
  return segment[at - 1] === "%" || segment[at - 2] === "%"
}
