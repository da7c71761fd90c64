import { type AliasEvent, EVENT_ID, type Event } from "js-yaml"
import type { SourceText } from "../../diagnostics/source-text.ts"
import { didYouMean } from "../../diagnostics/suggest.ts"
import { LIMITS } from "../../limits.ts"
import { LoadError } from "../document.ts"
import { nestedTooDeeply } from "../faults.ts"
import { depthChange } from "./yaml-outline.ts"

/** A range of the expanded events. It has no end while its node is being read. */
interface Anchor {
  readonly start: number
  end?: number
}

/** Repeats an anchor's events at each of its aliases, so that the parsed value shares no objects. */
export function expandAliases(events: Event[], source: SourceText): Event[] {
  if (!events.some(({ type }) => type === EVENT_ID.ALIAS)) return events
  const expanded: Event[] = []
  const anchors = new Map<string, Anchor>()
  const open: Anchor[] = []
  let values = 0
  let bytes = 0

  function repeat(alias: AliasEvent): void {
    const name = source.text.slice(alias.anchorStart, alias.anchorEnd)
    const place = () => source.placeOf({ start: alias.anchorStart - 1, end: alias.anchorEnd })
    const fault = (code: string, message: string, advice: string) =>
      new LoadError({ code, message, advice, place: place() })
    const anchor = anchors.get(name)
    if (!anchor) {
      const advice = didYouMean(name, anchors.keys()) ?? "Put text that starts with `*` in quotes."
      throw fault("syntax-error", `No anchor \`&${name}\` comes before this alias.`, advice)
    }
    if (anchor.end === undefined) {
      throw fault(
        "circular-alias",
        `The alias \`*${name}\` stands inside its own anchor.`,
        "Use `$ref` for recursion.",
      )
    }
    const beyond = (limit: string) =>
      fault(
        "too-many-aliases",
        `Aliases expand to more than ${limit}.`,
        "Use `$ref`, which does not copy what it refers to.",
      )
    values += anchor.end - anchor.start
    if (values > LIMITS.aliasedValues) throw beyond(`${LIMITS.aliasedValues} values`)
    let depth = open.length
    for (const event of expanded.slice(anchor.start, anchor.end)) {
      depth += depthChange(event)
      if (depth > LIMITS.depth) throw nestedTooDeeply(place())
      if (event.type === EVENT_ID.SCALAR)
        bytes += Buffer.byteLength(source.text.slice(event.valueStart, event.valueEnd))
      if (bytes > LIMITS.aliasedBytes) throw beyond(`${LIMITS.aliasedBytes / 2 ** 20} MiB of text`)
      expanded.push(event)
    }
  }

  for (const event of events) {
    if (event.type === EVENT_ID.ALIAS) {
      repeat(event)
      continue
    }
    const node = (event.type === EVENT_ID.POP && open.pop()) || { start: expanded.length }
    expanded.push(event)
    if (depthChange(event) > 0) open.push(node)
    else node.end = expanded.length
    if ("anchorStart" in event && event.anchorStart >= 0) {
      anchors.set(source.text.slice(event.anchorStart, event.anchorEnd), node)
    }
  }
  return expanded
}
