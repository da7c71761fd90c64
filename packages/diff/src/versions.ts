import type { Side } from "@routewright/core"

/** The same thing in the old and in the new description. */
export interface Versions<Thing> {
  readonly before: Thing
  readonly after: Thing
}

export interface Parties<Thing> {
  readonly sender: Thing
  readonly receiver: Thing
}

/**
 * Clients follow the old description and the server the new one. `request` stands for all that clients send,
 * including their answer to a webhook, and `response` for all that the server sends.
 */
export function partiesOf<Thing>({ before, after }: Versions<Thing>, side: Side): Parties<Thing> {
  return side === "request" ? { sender: before, receiver: after } : { sender: after, receiver: before }
}

export function opposite(side: Side): Side {
  return side === "request" ? "response" : "request"
}

export function both<From, To>(
  { before, after }: Versions<From>,
  convert: (thing: From) => To,
): Versions<To> {
  return { before: convert(before), after: convert(after) }
}

export function isInBoth<Thing>(versions: Versions<Thing | undefined>): versions is Versions<Thing> {
  return versions.before !== undefined && versions.after !== undefined
}

/**
 * Pairs the things of two lists by the first of `tests` that finds them a partner. Those without one stand alone.
 * The old ones keep their order, and the added ones follow.
 */
export function pairUp<Thing>(
  { before, after }: Versions<readonly Thing[]>,
  ...tests: readonly ((before: Thing, after: Thing) => boolean)[]
): Versions<Thing | undefined>[] {
  const pairs = before.map((it): { before: Thing; after: Thing | undefined } => ({
    before: it,
    after: undefined,
  }))
  const added = [...after]
  for (const test of tests) {
    for (const pair of pairs.filter((it) => it.after === undefined)) {
      const index = added.findIndex((it) => test(pair.before, it))
      if (index >= 0) [pair.after] = added.splice(index, 1)
    }
  }
  return [...pairs, ...added.map((it) => ({ before: undefined, after: it }))]
}
