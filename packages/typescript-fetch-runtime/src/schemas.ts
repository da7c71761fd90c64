import type { Mode, SchemaLibrary, Verdict } from "@routewright/typescript-common-runtime/schema"
import type { Api, LazySchema } from "./descriptor.ts"

/** Without a schema, a value passes as it is. */
export type Judge = (value: unknown, schema: LazySchema | undefined) => Verdict

/** What schemas make of the values that a client sends and receives. */
export interface Judges {
  readonly outgoing: Judge
  readonly incoming: Judge
}

const MAX_ISSUES = 50

export function createJudges(
  { schemaLibrary, trustsResponses, omitsNulls }: Api,
  checksRequests: boolean,
): Judges {
  return {
    outgoing: createJudge(schemaLibrary, { outgoing: true, trusting: !checksRequests, omitsNulls }),
    incoming: createJudge(schemaLibrary, { trusting: trustsResponses }),
  }
}

/** A schema is built and prepared on its first use. */
function createJudge(library: SchemaLibrary<never> | undefined, mode: Mode): Judge {
  const validators = new Map<LazySchema, (value: unknown) => Verdict>()
  return (value, schema) => {
    if (!library || !schema) return { ok: true, value }
    const validator = validators.get(schema) ?? library.validator(schema() as never, MAX_ISSUES, mode)
    validators.set(schema, validator)
    return validator(value)
  }
}
