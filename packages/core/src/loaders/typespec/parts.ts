// The emitter writes the same schema for `HttpPart<Sail[]>`, which is one part that holds a list, and for
// `HttpPart<Sail>[]`, which is many parts. This marks the first kind.
import { mediaKindOf } from "@routewright/typescript-common-runtime/wire"
import type { Program } from "@typespec/compiler"
import type { HttpOperation, HttpPayloadBody } from "@typespec/http"
import { fieldsOf, isObject, memberOf } from "../../values.ts"
import { ONE_PART } from "../one-part.ts"
import { Marks } from "./marks.ts"
import type { Toolchain } from "./toolchain.ts"

/** The names of an operation's parts that hold a whole list. */
const LISTS = new Marks<{ readonly request: string[]; readonly responses: string[] }>("lists")

export function markParts(
  operations: readonly HttpOperation[],
  program: Program,
  toolchain: Toolchain,
): void {
  const listsIn = (body: HttpPayloadBody | undefined) =>
    (body?.bodyKind === "multipart" ? body.parts : []).flatMap(
      ({ name, multi, body: { type, contentTypes } }) => {
        const isList =
          type.kind === "Tuple" || (type.kind === "Model" && type.indexer?.key.name === "integer")
        return name && !multi && isList && contentTypes.every((it) => mediaKindOf(it) === "json") ? name : []
      },
    )
  for (const { operation, parameters, responses } of operations) {
    const lists = {
      request: listsIn(parameters.body),
      responses: responses.flatMap((it) => it.responses).flatMap(({ body }) => listsIn(body)),
    }
    if (lists.request.length + lists.responses.length > 0)
      LISTS.put(operation, () => lists, program, toolchain)
  }
}

export function restoreParts(document: unknown): void {
  for (const [{ requestBody, responses }, lists] of LISTS.takeAll(document)) {
    keepWhole(lists.request, requestBody)
    for (const response of Object.values(fieldsOf(responses))) keepWhole(lists.responses, response)
  }
}

function keepWhole(names: readonly string[], message: unknown): void {
  for (const media of Object.values(fieldsOf(fieldsOf(message).content))) {
    const encodings = names.map((name) => memberOf(fieldsOf(media).encoding, name))
    for (const encoding of encodings.filter(isObject)) encoding[ONE_PART] = true
  }
}
