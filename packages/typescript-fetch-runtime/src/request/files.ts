import { essenceOf, flatPartsOf, isBlob, joinParts } from "@routewright/typescript-common-runtime/wire"
import type { BodyWriter } from "../call.ts"

export const writeFile: BodyWriter = async (body, type, _media, { joinForFetch, isLocalFile }) => {
  if (isBlob(body)) return { type, content: (await joinForFetch?.([body], body.type)) ?? body }
  if (isLocalFile?.(body)) return { type, content: body }
  throw new TypeError("body must be a Blob")
}

export const writeMultipart: BodyWriter = async (body, declared, { encoding }, abilities) => {
  const partsOf = (fields: object) => (abilities.formPartsOf ?? flatPartsOf)(fields, encoding)
  const form = abilities.formOfLocalFiles?.(Object(body), partsOf)
  if (form) return { type: undefined, content: form }
  const { type, pieces } = joinParts(partsOf(Object(body)))
  const content = (await abilities.joinForFetch?.(pieces, type)) ?? new Blob(pieces, { type })
  return { type: type.replace(/^[^;]*/, () => essenceOf(declared)), content }
}
