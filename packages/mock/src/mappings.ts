import type { Input, RuleOptions } from "@routewright/core"
import type { Codec } from "@routewright/typescript-common-runtime/schema"

/** Type mappings with their codecs already imported. */
export type LoadedMappings = Readonly<Record<string, "Date" | "bigint" | Codec>>

/** Gives each schema the mapping that it has in generated code. */
export async function mappingsOf(input: Input, loaded: LoadedMappings): Promise<RuleOptions["mappingOf"]> {
  if (Object.keys(loaded).length === 0) return undefined
  const { Mappings } = await import("@routewright/typescript-codegen")
  // `Mappings` takes references to codecs, so each codec is replaced by a dummy reference that holds its key.
  const references = Object.entries(loaded).map(([key, it]) => [
    key,
    typeof it === "string" ? it : { module: "", export: key },
  ])
  const mappings = new Mappings(input, Object.fromEntries(references))
  return (schema) => {
    const mapping = mappings.of(schema)
    return typeof mapping === "object" ? loaded[mapping.export] : mapping
  }
}
