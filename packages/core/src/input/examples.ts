import type { Located } from "../location.ts"
import type { Json } from "../schema/model.ts"
import { entriesOf, field, fieldsOf, textOf } from "../values.ts"
import { type Context, follow } from "./context.ts"
import type { Example } from "./model.ts"

/** The `example` and `examples` of a parameter, a header or a media type. */
export function readExamples(owner: Located, context: Context): Example[] {
  const { example, examples } = fieldsOf(owner.value)
  const found: Example[] = []
  if (example !== undefined)
    found.push({ name: undefined, summary: undefined, description: undefined, value: example as Json })
  if (examples === undefined) return found
  for (const [name, node] of entriesOf(field(owner, "examples"))) {
    const { summary, description, dataValue, value = dataValue } = fieldsOf(follow(node, context).value)
    if (value === undefined) continue
    found.push({ name, summary: textOf(summary), description: textOf(description), value: value as Json })
  }
  return found
}
