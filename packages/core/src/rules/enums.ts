import type { EnumSchema, ExactJson } from "../schema/model.ts"

/** The type of value that an open enum admits beside those that it lists. A constant opens only if it says so. */
export function openTypeOf(
  { values, extensibility }: EnumSchema,
  { hasOpenEnums }: { readonly hasOpenEnums?: boolean | undefined },
): "string" | "number" | undefined {
  if (!(extensibility ? extensibility === "open" : hasOpenEnums)) return undefined
  const listed = values.filter((value) => value !== null)
  if (listed.length < (extensibility ? 1 : 2)) return undefined
  return (["string", "number"] as const).find((type) => listed.every((value) => typeof value === type))
}

/** An enum's values as a program holds them. An integer is a bigint only where a number would round it. */
export function listedValuesOf({ values, exactValues }: EnumSchema): readonly ExactJson[] {
  const isSpelled = (value: ExactJson) => typeof value === "bigint" && String(Number(value)) === String(value)
  return exactValues?.map((value) => (isSpelled(value) ? Number(value) : value)) ?? values
}
