import { createSegmentMatcher, literalOf, type Segment, type SegmentMatcher } from "./segment.ts"

/** Gives the values of the variables in the segments from `start` on, or undefined if they do not fit. */
export type TailMatcher = (segments: readonly string[], start: number) => string[] | undefined

/** A segment with a spanning variable, and the ordinary segments up to the next one. */
interface Stretch {
  readonly span: SegmentMatcher
  readonly after: SegmentMatcher[]
}

/**
 * Matches the end of a path template, from its first variable that spans segments. It works from the right
 * without backtracking, so earlier variables are greedy and the time is linear.
 */
export function createTailMatcher(template: readonly Segment[]): TailMatcher {
  const stretches: Stretch[] = []
  for (const segment of template) {
    if (segment.spans.includes(true)) stretches.unshift({ span: createSpanMatcher(segment), after: [] })
    else stretches[0]?.after.push(createPlainMatcher(segment))
  }

  return (segments, start) => {
    const values: string[] = []
    let end = segments.length
    /**
     * The matcher of the span to the right. That span ends at `end`, and starts where this stretch turns out
     * to end.
     */
    let open: SegmentMatcher | undefined
    const closeAt = (from: number) => {
      const found = open ? open(segments.slice(from, end).join("/")) : []
      if (found !== undefined) values.unshift(...found)
      return found !== undefined
    }

    for (const { span, after } of stretches) {
      let at = end - after.length - (open ? 1 : 0)
      while (open && at > start && !matchAll(after, segments, at)) at--
      const found = at > start ? matchAll(after, segments, at) : undefined
      if (found === undefined || !closeAt(at + after.length)) return undefined
      values.unshift(...found)
      open = span
      end = at
    }
    return closeAt(start) ? values : undefined
  }
}

function matchAll(
  matchers: readonly SegmentMatcher[],
  segments: readonly string[],
  at: number,
): string[] | undefined {
  const values: string[] = []
  for (const [offset, match] of matchers.entries()) {
    const found = match(segments[at + offset] ?? "")
    if (found === undefined) return undefined
    values.push(...found)
  }
  return values
}

function createPlainMatcher({ literals }: Segment): SegmentMatcher {
  if (literals.length > 1) return createSegmentMatcher(literals)
  return (segment) => (literalOf(segment) === literals[0] ? [] : undefined)
}

/**
 * `.` and `..` are refused in a spanning variable: `/files/public/../secret` would get past a guard on
 * `/files/secret`.
 */
const DOT_SEGMENT = /(?:^|[/\\]|%2f|%5c)(?:\.|%2e){1,2}(?:$|[/\\]|%2f|%5c)/i

function createSpanMatcher({ literals, spans }: Segment): SegmentMatcher {
  const match = createSegmentMatcher(literals)
  const isAllowed = (value: string, index: number) =>
    spans[index] ? !DOT_SEGMENT.test(value) : !value.includes("/")
  return (text) => {
    const values = match(text)
    return values?.every(isAllowed) ? values : undefined
  }
}
