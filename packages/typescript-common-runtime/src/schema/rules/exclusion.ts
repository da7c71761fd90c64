// A branch that does not require its `readOnly` or `writeOnly` properties matches more than the description says.
// That must not count against a `oneOf`, so its branches are compared as they are written.

import type { Rule, Walk } from "../contract.ts"

const MOST_COMPARED = 50

export interface Matches {
  readonly branches: readonly Rule[]
  /** They cannot be told apart, so a `oneOf` refuses the value. */
  readonly isAmbiguous: boolean
}

/** Which of several matching branches a value is meant for. */
export function tellApart(
  matching: readonly Rule[],
  asWritten: (branch: Rule) => Rule,
  value: unknown,
  walk: Walk,
): Matches {
  const exact = matching.filter((branch) => walk.matches(asWritten(branch), value))
  if (exact.length > 0) return { branches: exact, isAmbiguous: exact.length > 1 }

  // Each needs its allowance. A branch stands apart if supplying what it lacks would complete no other.
  const lacks = matching.map(
    (branch) =>
      new Set(walk.problemsOf(asWritten(branch), value, MOST_COMPARED).map((it) => JSON.stringify(it))),
  )
  const completes = (own: Set<string>, other: Set<string>) =>
    own !== other && [...other].every((it) => own.has(it))
  const standsApart = lacks.map((own) => !lacks.some((other) => completes(own, other)))
  const apart = matching.filter((_, index) => standsApart[index])
  return apart.length > 0
    ? { branches: apart, isAmbiguous: false }
    : { branches: matching, isAmbiguous: true }
}
