import type { NumberSchema } from "./model.ts"

/** The inclusive bounds of a number, with those that `int32` implies. */
export function boundsOf({
  format,
  minimum,
  maximum,
}: NumberSchema): Pick<NumberSchema, "minimum" | "maximum"> {
  if (format !== "int32") return { minimum, maximum }
  return {
    minimum: Math.max(minimum ?? -Infinity, -(2 ** 31)),
    maximum: Math.min(maximum ?? Infinity, 2 ** 31 - 1),
  }
}
