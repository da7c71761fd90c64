import { EVENT_ID, type Event, getScalarValue, SCALAR_STYLE } from "js-yaml"
import type { Span } from "../../diagnostics/source-text.ts"
import { createLocator, type Locator, type Member } from "./outline.ts"

/** Finds positions in the events of one document that has no aliases. A node is an event's index. */
export function yamlLocator(text: string, events: readonly Event[]): Locator {
  function childrenOf(parent: number): number[] {
    const children: number[] = []
    if (depthChange(events[parent]) <= 0) return children
    for (let at = parent + 1; depthChange(events[at]) >= 0; at = endOfNode(events, at)) children.push(at)
    return children
  }

  function membersOf(parent: number): Map<string, Member> {
    const children = childrenOf(parent)
    if (events[parent]?.type !== EVENT_ID.MAPPING) {
      return new Map(children.map((node, index) => [String(index), { ...spanOf(events[node]), node }]))
    }
    const members = new Map<string, Member>()
    for (const [index, node] of children.entries()) {
      const key = events[node - 1]
      if (index % 2 === 0 || key?.type !== EVENT_ID.SCALAR) continue
      const name = getScalarValue(text, key)
      if (name === "<<") merge(node, members)
      else members.set(name, { start: spanOf(key).start, end: endOfPair(key, events[node]), node })
    }
    return members
  }

  function merge(node: number, into: Map<string, Member>): void {
    for (const mapping of events[node]?.type === EVENT_ID.SEQUENCE ? childrenOf(node) : [node]) {
      for (const [name, member] of membersOf(mapping)) if (!into.has(name)) into.set(name, member)
    }
  }

  return createLocator({ ...spanOf(events[1]), node: 1 }, membersOf)
}

/** The index after the last event of the node that starts at `start`. */
export function endOfNode(events: readonly Event[], start: number): number {
  let at = start
  let depth = 0
  do depth += depthChange(events[at++])
  while (depth > 0)
  return at
}

export function depthChange(event: Event | undefined): number {
  if (event === undefined || event.type === EVENT_ID.POP) return -1
  return event.type === EVENT_ID.SCALAR || event.type === EVENT_ID.ALIAS ? 0 : 1
}

function endOfPair(key: Event, value: Event | undefined): number {
  return Math.max(spanOf(key).end, value?.type === EVENT_ID.SCALAR ? spanOf(value).end : 0)
}

export function spanOf(event: Event | undefined): Span {
  if (event?.type !== EVENT_ID.SCALAR) {
    const start = event && "start" in event ? event.start : 0
    return { start, end: start + 1 }
  }
  const quote =
    event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED ? 1 : 0
  return { start: Math.max(0, event.valueStart - quote), end: event.valueEnd + quote }
}
