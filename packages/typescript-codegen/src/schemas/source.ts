import type { Declaration } from "./schema-builder.ts"

export function list(items: readonly string[]): string {
  return `[${items.join(", ")}]`
}

/** An object literal of those values that are truthy, or nothing if none is. */
export function fields(values: Readonly<Record<string, string | false | 0 | undefined>>): string {
  const entries = Object.entries(values).filter(([, source]) => source)
  return entries.length === 0 ? "" : `{ ${entries.map(([key, source]) => `${key}: ${source}`).join(", ")} }`
}

/** `.method(argument)`, or nothing where there is no argument. */
export function chained(method: string, argument: number | string | undefined): string {
  return argument === undefined ? "" : `.${method}(${argument})`
}

/** The statement that exports a schema. `type` annotates it. */
export function exported({ name, isLazy }: Declaration, source: string, type?: string): string {
  const annotation = type ? `: ${type}` : ""
  return isLazy
    ? `export const ${name} = once(()${annotation} => ${source})`
    : `export const ${name}${annotation} = ${source}`
}
