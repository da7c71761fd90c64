const DECIMAL = /^-?\d+(\.\d+)?([eE][+-]?\d+)?$/

/** Undefined unless all of the text is a decimal number. */
export function parseNumber(text: string): number | undefined {
  const value = DECIMAL.test(text) ? Number(text) : Number.NaN
  return Number.isFinite(value) ? value : undefined
}

export function parseBoolean(text: string): boolean | undefined {
  return text === "true" ? true : text === "false" ? false : undefined
}

/** A value as one piece of text. No style defines nesting, so what is nested becomes JSON. */
export function formatScalar(value: unknown): string {
  if (value === null) return ""
  return typeof value === "object" ? JSON.stringify(value) : String(value)
}
