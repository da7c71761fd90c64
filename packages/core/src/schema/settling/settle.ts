import type { Reporter } from "../../diagnostics/reporter.ts"
import { isEndless } from "../../rules/defaults.ts"
import { createJudge } from "../../rules/judge.ts"
import { implyTypes } from "../idioms/implied-types.ts"
import { relaxOverlaps } from "../idioms/overlaps.ts"
import type { Source } from "../keywords/raw-schema.ts"
import type { NamedSchema, Schema } from "../model.ts"
import { isTypeless } from "../unstated.ts"
import { hintAtBigValues } from "./big-values.ts"
import { type SchemaUse, settleBinary } from "./binary.ts"
import { settleDoubts } from "./doubts.ts"
import { cutLoops } from "./loops.ts"
import { exemplifyTags } from "./own-tags.ts"
import { nameXmlNodes } from "./xml-names.ts"

export interface AllSchemas {
  readonly named: readonly NamedSchema[]
  readonly components: readonly NamedSchema[]
  /** The schemas of bodies and parameters. */
  readonly roots: readonly Schema[]
  readonly uses: readonly SchemaUse[]
  /** All of these, and every schema inside them. */
  readonly schemas: ReadonlySet<Schema>
}

/** Decides, in place, what depends on all schemas having been read. Each step builds on those before it. */
export function settle({ named, components, roots, uses, schemas }: AllSchemas, source: Source): void {
  const { description, reporter, idioms } = source
  cutLoops(named, reporter)
  if ([...schemas].some(isTypeless)) implyTypes([...named.map((it) => it.schema), ...roots], idioms)
  settleBinary(schemas, uses, description.version)
  settleDoubts(schemas)
  relaxOverlaps(schemas, idioms)
  if (source.holdsXmlAsObjects && description.version === "3.2") nameXmlNodes(components, schemas)
  dropBrokenDefaults(schemas, reporter)
  hintAtEndlessDefaults(schemas, reporter)
  exemplifyTags(schemas)
  hintAtBigValues(schemas, named, source)
}

function dropBrokenDefaults(schemas: Iterable<Schema>, reporter: Reporter): void {
  const admits = createJudge()
  for (const schema of schemas) {
    if (schema.default === undefined || admits(schema, schema.exactDefault ?? schema.default)) continue
    schema.default = undefined
    schema.exactDefault = undefined
    if (!schema.location) continue
    const message = "This schema's `default` does not satisfy it, so it is not used."
    reporter.warn({ code: "invalid-default", message, location: schema.location })
  }
}

function hintAtEndlessDefaults(schemas: Iterable<Schema>, reporter: Reporter): void {
  for (const schema of schemas) {
    // Only a default that is an object or a list can contain a value that gets a default in turn.
    if (typeof schema.default !== "object" || !schema.location || !isEndless(schema)) continue
    const message = "This `default` would itself get the same default, without end, so it is not filled in."
    reporter.hint({ code: "endless-default", message, location: schema.location })
  }
}
