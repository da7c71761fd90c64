import type { Content, Operation, Parameter, Response } from "@routewright/core"
import { isBodiless } from "@routewright/typescript-common-runtime/wire"
import { docComment } from "../syntax/literals.ts"

const FILLER = /^\W*(ok|created|no content|(default )?response|success(ful)?( response| operation)?)\W*$/i

const PARTS = {
  params: ["path"],
  query: ["query", "querystring"],
  headers: ["header"],
  cookies: ["cookie"],
}

/** An operation's parameters under the names that a handler and a client know, such as `params`. */
export function parameterParts({ parameters }: Operation): [part: string, parameters: Parameter[]][] {
  return Object.entries(PARTS)
    .map(([part, places]): [string, Parameter[]] => [part, parameters.filter((it) => places.includes(it.in))])
    .filter(([, members]) => members.length > 0)
}

/** Some statuses have no body, whatever the description says. */
export function contentOf({ status, content }: Response): readonly Content[] {
  return isBodiless(Number(status)) ? [] : content
}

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
