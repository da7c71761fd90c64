// Bodies that hold files, wherever a file was made.

import {
  essenceOf,
  flatPartsOf,
  isBlob,
  joinParts,
  membersOf,
} from "@routewright/typescript-common-runtime/wire"
import type { BodyWriter } from "../call.ts"

export const writeFile: BodyWriter = async (body, type) => {
  if (isBlob(body)) return { type, content: await joinForFetch([body], body.type) }
  if (isLocalFile(body)) return { type, content: passedOn(body) }
  throw new TypeError("body must be a Blob")
}

export const writeMultipart: BodyWriter = async (
  body,
  declared,
  { encoding },
  { formPartsOf = flatPartsOf },
) => {
  const fields = membersOf(Object(body))
  if (!fields.some(([, value]) => [value].flat().some(isLocalFile))) {
    const { type, pieces } = joinParts(formPartsOf(Object(body), encoding))
    return {
      type: type.replace(/^[^;]*/, () => essenceOf(declared)),
      content: await joinForFetch(pieces, type),
    }
  }
  // Only the host can read such a file, so it has to write the form too.
  const form = new FormData()
  for (const [name, value] of fields) {
    for (const item of [value].flat()) {
      if (isLocalFile(item)) form.append(name, passedOn(item))
      else for (const part of formPartsOf({ [name]: item }, encoding)) form.append(part.name, part.content)
    }
  }
  return { type: undefined, content: passedOn(form) }
}

/** React Native's `{ uri, name, type }`. Its `FormData` keeps such an object, where any other makes text of it. */
function isLocalFile(value: unknown): value is object {
  const { uri, name, type } = Object(value)
  if (typeof uri !== "string" || typeof (name ?? type) !== "string") return false
  const probe = new FormData()
  probe.append("file", passedOn(Object(value)))
  return typeof probe.getAll?.("file")[0] !== "string"
}

/** The web's types know nothing of what React Native takes in place of a Blob. */
function passedOn(content: object): Blob {
  return content as Blob
}

/** A Blob of the kind that `fetch` can send. Under jsdom that is not even the global one. */
async function joinForFetch(pieces: readonly (string | Blob)[], type: string): Promise<Blob> {
  const Native = (await new Response("").blob()).constructor as typeof Blob
  const [first] = pieces
  if (first instanceof Native && pieces.length === 1) return first
  const isForeign = (piece: string | Blob): boolean => typeof piece !== "string" && !(piece instanceof Native)
  const parts = pieces.map((piece) => (isForeign(piece) ? bytesOf(piece as Blob) : piece))
  return new Native(await Promise.all(parts), { type })
}

/** jsdom's Blobs give their bytes only to its `FileReader`. */
async function bytesOf(blob: Blob): Promise<Uint8Array<ArrayBuffer>> {
  if (typeof blob.arrayBuffer === "function") return new Uint8Array(await blob.arrayBuffer())
  const Reader = Reflect.get(globalThis, "FileReader")
  if (!Reader)
    throw new TypeError("a file has no arrayBuffer(), and there is no global FileReader to read it")
  const reader = new Reader()
  await new Promise((onload, onerror) => Object.assign(reader, { onload, onerror }).readAsArrayBuffer(blob))
  return new Uint8Array(reader.result)
}
