import { EVENT_ID, type Event, SCALAR_STYLE } from "js-yaml"
import { depthChange } from "./yaml-outline.ts"

const NOT_TEXT = /^([-+.\d][\w.+-]*|~|null|true|false)$/i

/** Keys are text as written. Read as numbers first, `01` would become `1`, and `1.0` the same key as `1`. */
export function withTextKeys(events: readonly Event[], text: string): Event[] {
  // For each open node: whether its next child is a key. Undefined where the node is not a mapping.
  const expectsKey: (boolean | undefined)[] = []
  return events.map((event) => {
    const isKey = expectsKey.pop()
    if (event.type === EVENT_ID.POP) return event
    expectsKey.push(isKey === undefined ? undefined : !isKey)
    if (depthChange(event) > 0) expectsKey.push(event.type === EVENT_ID.MAPPING || undefined)
    if (!isKey || event.type !== EVENT_ID.SCALAR || event.style !== SCALAR_STYLE.PLAIN) return event
    const needsQuotes = NOT_TEXT.test(text.slice(event.valueStart, event.valueEnd))
    return needsQuotes ? { ...event, style: SCALAR_STYLE.SINGLE_QUOTED } : event
  })
}
