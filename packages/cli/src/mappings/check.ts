import {
  dereference,
  descendantsOf,
  type Input,
  type Schema,
  schemasOf,
  withCallbacks,
} from "@routewright/core"
import type { TypeMapping } from "../settings/settings.ts"
import { refuse } from "../settings/table.ts"
import type { Target } from "../settings/target.ts"
import { didYouMean } from "../wording.ts"

const DATES = ["date-time", "date"]

const INTEGERS = ["int64", "uint64", "int32", "uint32", "int16", "uint16", "int8", "uint8"]

/** Well-known formats. Mapping one is allowed even if the description does not use it yet. */
const FORMATS = [
  ...DATES,
  ...INTEGERS,
  ..."time duration uuid uri uri-reference email hostname ipv4 ipv6 byte password float double decimal".split(
    " ",
  ),
]

/** Refuses a mapping that names nothing, or a type that its values cannot be. Targets may share mappings. */
export function checkMappings(loaded: readonly { target: Target; input: Input }[]): void {
  let named: Map<string, Schema[]> | undefined
  const faults = loaded.flatMap(({ target }) =>
    Object.entries(target.typeMappings ?? {}).flatMap(([key, mapping]) => {
      if ((mapping === "Date" ? DATES : mapping === "bigint" ? INTEGERS : FORMATS).includes(key)) return []
      named ??= schemasByKey(loaded.map(({ input }) => input))
      const schemas = named.get(key)
      const start = `The type mapping for \`${key}\``
      if (FORMATS.includes(key) || (schemas && !schemas.some((it) => canBe(mapping, it)))) {
        const takes = mapping === "Date" ? "the text of a date or date-time" : "integers"
        return `${start} cannot be ${mapping}, which is for ${takes}. A codec can map any value.`
      }
      const advice = didYouMean(key, [...FORMATS, ...named.keys()])
      // With a filter, the name may belong to a schema that was filtered out.
      if (schemas || (target.filter && !advice)) return []
      return `${start} names no format and no schema of the description.${advice}`
    }),
  )
  refuse([...new Set(faults)])
}

/** The schemas that each name or format stands for. */
function schemasByKey(inputs: readonly Input[]): Map<string, Schema[]> {
  const byKey = new Map<string, Schema[]>()
  const add = (key: string, schema: Schema) => {
    if (!byKey.get(key)?.push(schema)) byKey.set(key, [schema])
  }
  const named = inputs.flatMap(({ schemas }) => schemas)
  for (const { name, schema } of named) add(name, schema)

  const operations = withCallbacks(inputs.flatMap((it) => [...it.operations, ...it.webhooks]))
  for (const schema of descendantsOf([...named.map((it) => it.schema), ...operations.flatMap(schemasOf)])) {
    if (schema.declaredFormat !== undefined) add(schema.declaredFormat, schema)
  }
  return byKey
}

function canBe(mapping: TypeMapping, written: Schema): boolean {
  if (typeof mapping !== "string") return true
  const schema = dereference(written)
  if (schema.kind === "union") return schema.branches.some((it) => canBe(mapping, it))
  if (schema.kind === "number") return mapping === "bigint" && schema.integer
  const format = schema.declaredFormat ?? ""
  const fits = !FORMATS.includes(format) || (mapping === "Date" ? DATES : INTEGERS).includes(format)
  return fits && (schema.kind === "string" || schema.kind === "enum")
}
