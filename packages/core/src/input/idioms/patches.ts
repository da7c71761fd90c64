import type { Idioms } from "../../reading/idioms.ts"
import { annotationOf } from "../../schema/analysis.ts"
import type { Schema } from "../../schema/model.ts"
import { searchFor } from "../../schema/search.ts"
import type { Content, Operation } from "../model.ts"

/** Turns off defaults in PATCH bodies, where a property that is left out means "do not change it". */
export function withPatchesAsMeant(operations: readonly Operation[], idioms: Idioms): Operation[] {
  const fillsDefaults = searchFor(hasPropertyWithDefault)

  function asMeant(content: Content): Content {
    if (content.withoutDefaults || !(idioms.areFollowed || fillsDefaults(content.schema))) return content
    return idioms.follows("default-in-patch", content.location)
      ? { ...content, withoutDefaults: true }
      : content
  }

  return operations.map((operation) => {
    const { method, body } = operation
    return method === "PATCH" && body
      ? { ...operation, body: { ...body, content: body.content.map(asMeant) } }
      : operation
  })
}

function hasPropertyWithDefault(schema: Schema): boolean {
  const properties = schema.kind === "object" ? [...schema.properties.values()] : []
  return properties.some((it) => annotationOf(it, "default") !== undefined)
}
