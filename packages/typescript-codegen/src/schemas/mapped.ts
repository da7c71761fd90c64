import { boundsOf, dereference, type Schema, withoutListedNull } from "@routewright/core"
import { exactValuesOf, isText, type Mapping } from "../models/mappings.ts"
import { literal } from "../syntax/literals.ts"
import { fields } from "./source.ts"
import type { Writer } from "./writer.ts"

/** A schema whose value is converted after it is validated. */
export function writeMapped(schema: Schema, mapping: Mapping, writer: Writer): string {
  const target = dereference(schema)
  const filled = withoutListedNull(target)
  const source = conversion(filled ?? target, mapping, writer)
  return filled ? writer.context.syntax.nullable(source) : source
}

function conversion(wire: Schema, mapping: Mapping, writer: Writer): string {
  const { file, importCodec } = writer.context
  const call = (helper: string, ...args: readonly string[]) => `${file.helper(helper)}(${args.join(", ")})`
  const base = () => writer.untyped.unmapped(wire)
  if (mapping === "Date") return call("asDate", base())
  if (mapping !== "bigint") return call("withCodec", base(), importCodec(mapping))
  if (isText(wire)) return call("asBigInt", base())
  return call(wire.declaredFormat === "int64" ? "int64" : "bigInteger", bigIntegerKeywords(wire, writer))
}

function bigIntegerKeywords(schema: Schema, writer: Writer): string {
  if (schema.kind === "enum" && !writer.context.decisions.policy.openTypeOf(schema)) {
    return fields({ values: literal(exactValuesOf(schema)) })
  }
  if (schema.kind !== "number") return ""
  const rounded = { ...schema, ...boundsOf(schema) }
  const bounds = (["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"] as const).map((name) => {
    const bound = schema.exactBounds?.[name] ?? rounded[name]
    return [name, bound !== undefined && literal(bound)]
  })
  return fields({
    ...Object.fromEntries(bounds),
    multipleOf: schema.multipleOf && literal(schema.multipleOf),
  })
}
