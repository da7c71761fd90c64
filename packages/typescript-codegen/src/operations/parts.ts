import type { Operation, Response } from "@routewright/core"
import { docComment } from "../syntax/literals.ts"

const FILLER = /^\W*(ok|created|no content|(default )?response|success(ful)?( response| operation)?)\W*$/i

/** OpenAPI demands a description of every response, so many say no more than their status does. */
export function responseComment(response: Response): string {
  return FILLER.test(response.description ?? "") ? "" : docComment(response)
}

/** The names of the schemes that the operations ask for. */
export function schemesUsedBy(operations: readonly Operation[]): Set<string> {
  return new Set(
    operations.flatMap(({ security }) => security.flatMap((requirement) => [...requirement.keys()])),
  )
}
