// The verdict is on a value as it was given. Dropping its keys can break `minProperties`, make two items equal,
// or turn a condition, so a value that met such a rule and then lost a part is judged a second time.

import type { Finding, Rule } from "../contract.ts"
import { NOT_UNIQUE } from "../messages.ts"
import { type Entries, isContainer, isPlain } from "../values/value-type.ts"
import { ValueWalk, type WalkOptions } from "./value-walk.ts"

const PRUNING: WalkOptions = { mode: { verbatim: true } }

/** What is wrong with a valid value after dropping, or undefined if it is still valid. */
export function recheck(
  rule: Rule,
  given: unknown,
  output: unknown,
  maxProblems: number,
  { mode: { outgoing }, compiler }: WalkOptions,
): Finding[] | undefined {
  if (!mayHaveLost(output, given, outgoing === true)) return undefined
  // What a handler gets also has defaults and converted values, which are not the sender's doing.
  const remainder = outgoing ? output : new ValueWalk(0, undefined, PRUNING).outputOf(rule, given)
  const quiet = new ValueWalk(0, undefined, { mode: { outgoing, verbatim: true }, compiler: compiler?.exact })
  if (quiet.matches(rule, remainder)) return undefined

  const walk = quiet.reporting(Math.max(maxProblems, 1))
  walk.checkGiven(rule, remainder)
  const when = outgoing
    ? "once what is undeclared or never sent is dropped"
    : "once undeclared properties are dropped"
  // What is sent is always compared as it is sent, which goes without saying.
  const isPlain = (message: string) => outgoing && message.startsWith(NOT_UNIQUE)
  return walk.findings.map(({ path, message }) => ({
    path,
    message: isPlain(message) ? message : `${message} ${when}`,
  }))
}

/** An outgoing scalar can lose something too, as a `Date` does that is sent as its day. */
function mayHaveLost(output: unknown, given: unknown, isOutgoing: boolean): boolean {
  if (output === given || given === undefined) return false
  if (output === undefined || output === null) return true
  if (!isContainer(given)) return isOutgoing
  if (!isContainer(output) || !(isPlain(given) || Array.isArray(given))) return true
  return Object.entries(given).some(([key, part]) =>
    mayHaveLost(Object.hasOwn(output, key) ? (output as Entries)[key] : undefined, part, isOutgoing),
  )
}
