import type { Source } from "../keywords/raw-schema.ts"
import type { NamedSchema, Schema } from "../model.ts"

/** Points out each `enum` and `const` with an integer that a JavaScript number cannot hold. */
export function hintAtBigValues(
  schemas: Iterable<Schema>,
  named: readonly NamedSchema[],
  { mapped, reporter }: Source,
): void {
  const mappedByName = new Set(named.filter(({ name }) => mapped.has(name)).map(({ schema }) => schema))
  for (const schema of schemas) {
    if (schema.kind !== "enum" || !schema.location || mappedByName.has(schema)) continue
    const big = schema.exactValues?.find((value) => typeof value === "bigint")
    if (big === undefined || mapped.has(schema.declaredFormat ?? "")) continue
    reporter.hint({
      code: "unsafe-integer",
      message: `${big} is beyond 2^53. Such a value is a \`bigint\` where a number would round it, and a number elsewhere.`,
      advice:
        "To get a `bigint` for every value, give the schema `format: int64`, and set `--edition 2` or `--type-mappings int64=bigint`.",
      location: schema.location,
    })
  }
}
