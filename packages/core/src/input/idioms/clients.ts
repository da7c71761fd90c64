import { essenceOf } from "@routewright/typescript-common-runtime/wire"
import type { LoadOptions } from "../../options.ts"
import type { Idioms } from "../../reading/idioms.ts"
import { Policy } from "../../rules/policy.ts"
import { descendantsOf } from "../../schema/analysis.ts"
import type { Content, Operation } from "../model.ts"

const EVERYWHERE = { isGeneral: true }

/** Hints at each place where edition 2 would generate a different client. */
export function hintAtClientChanges(
  operations: readonly Operation[],
  { setsEnumExtensibility }: NonNullable<LoadOptions["forClient"]>,
  idioms: Idioms,
): void {
  if (idioms.isFollowed("open-enum")) return
  for (const { body } of operations) {
    const [first, ...others] = body?.content.filter((it) => it.kind === "json") ?? []
    if (first && !isPlainJson(first) && others.some(isPlainJson))
      idioms.follows("json-listed-later", first.location, EVERYWHERE)
  }
  if (setsEnumExtensibility) return

  const open = new Policy({ side: "response", hasOpenEnums: true })
  const withClosedTags = new Policy({ ...open.options, closesTags: true })
  const sent = operations.flatMap(({ parameters, body }) => [...parameters, ...(body?.content ?? [])])
  for (const schema of descendantsOf(sent.map((it) => it.schema))) {
    if (schema.kind === "enum" && schema.location && !schema.extensibility && open.openTypeOf(schema))
      idioms.follows("open-enum", schema.location, EVERYWHERE)
  }
  const received = operations.flatMap(({ responses }) => responses.flatMap((it) => it.content))
  for (const schema of descendantsOf(received.map((it) => it.schema))) {
    if (schema.kind === "union" && schema.location && !open.tagsOf(schema) && withClosedTags.tagsOf(schema))
      idioms.follows("open-tag", schema.location, EVERYWHERE)
  }
}

function isPlainJson({ mediaType }: Content): boolean {
  return essenceOf(mediaType) === "application/json"
}
