// Files that `fetch` cannot take as they are: those of jsdom and of React Native.
import { type FormPart, membersOf } from "@routewright/typescript-common-runtime/wire"

/**
 * A React Native `FormData` for a form with a local file, which only the platform can read. Undefined for any
 * other form.
 */
export function formOfLocalFiles(body: object, partsOf: (fields: object) => FormPart[]): Blob | undefined {
  const fields = membersOf(body).map(([name, value]) => [name, [value].flat()] as const)
  if (!fields.some(([, items]) => items.some(isLocalFile))) return undefined
  const form = new FormData()
  for (const [name, items] of fields) {
    for (const item of items) {
      if (isLocalFile(item)) form.append(name, item)
      else for (const part of partsOf({ [name]: item })) form.append(part.name, part.content)
    }
  }
  // The client's types know nothing of what React Native takes in place of a Blob.
  return form as unknown as Blob
}

/**
 * Whether it is React Native's `{ uri, name, type }`. Only its `FormData` keeps such an object; others turn
 * it into text.
 */
export function isLocalFile(value: unknown): value is Blob {
  const { uri, name, type } = Object(value)
  if (typeof uri !== "string" || typeof (name ?? type) !== "string") return false
  const probe = new FormData()
  probe.append("file", Object(value))
  return typeof probe.getAll?.("file")[0] !== "string"
}

/** A Blob of the kind that `fetch` can send. Under jsdom that is not even the global one. */
export async function joinForFetch(pieces: readonly (string | Blob)[], type: string): Promise<Blob> {
  const ofNode = globalThis.process?.getBuiltinModule?.("node:buffer")?.Blob
  const Native = (ofNode ?? (await new Response("").blob()).constructor) as typeof Blob
  const [first] = pieces
  if (first instanceof Native && pieces.length === 1) return first
  const isForeign = (piece: string | Blob): boolean => typeof piece !== "string" && !(piece instanceof Native)
  const parts = pieces.map((piece) => (isForeign(piece) ? bytesOf(piece as Blob) : piece))
  return new Native(await Promise.all(parts), { type })
}

/** jsdom's Blobs give their bytes only to its `FileReader`. */
async function bytesOf(blob: Blob): Promise<Uint8Array<ArrayBuffer>> {
  if (typeof blob.arrayBuffer === "function") return new Uint8Array(await blob.arrayBuffer())
  const Reader = Reflect.get(globalThis, "FileReader") ?? windowOf(blob)?.FileReader
  if (!Reader)
    throw new TypeError("a file has no arrayBuffer(), and there is no global FileReader to read it")
  const reader = new Reader()
  await new Promise((onload, onerror) => Object.assign(reader, { onload, onerror }).readAsArrayBuffer(blob))
  return new Uint8Array(reader.result)
}

/** The jsdom window that made a Blob, where jsdom has not set its globals. It has no public way to ask. */
function windowOf(blob: Blob): { FileReader?: unknown } | undefined {
  return Object.getOwnPropertySymbols(blob)
    .map((key) => Reflect.get(blob, key)?._globalObject)
    .find(Boolean)
}
