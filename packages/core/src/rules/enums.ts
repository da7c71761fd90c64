import type { EnumSchema, ExactJson } from "../schema/model.ts"

/**
 * If an enum is open, the type of the further values that it admits. A single value is open only by
 * `x-enum-extensibility`.
 */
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
