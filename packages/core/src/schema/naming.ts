import { percentDecoded } from "../loaders/uris.ts"
import { keysOf, type Location } from "../location.ts"

// Keys that say where in a document a schema sits, rather than what it is.
const STRUCTURE = /^(components|schemas?|paths|properties|content|definitions|\$defs|allOf|.+\/.+)$/
const COLLECTIONS = new Set(["$defs", "definitions"])

/** What to call the target of a reference: its key, the way to it, or its file's name. */
export function nameOf({ uri, pointer }: Location): string {
  const keys = keysOf(pointer)
  const last = keys.at(-1)
  if (last === undefined) return fileNameOf(uri)
  const isComponent = keys.length === 3 && keys[0] === "components" && keys[1] === "schemas"
  if (isComponent || keys.length === 1 || COLLECTIONS.has(keys.at(-2) ?? "")) return last

  const words = keys.flatMap((key) =>
    key.startsWith("/") ? (key.match(/[^/{}]+/g) ?? []) : STRUCTURE.test(key) ? [] : key,
  )
  return (keys[0] === "components" && keys[1] !== "schemas" ? words.slice(1) : words).join("_") || last
}

function fileNameOf(uri: string): string {
  const name = new URL(uri).pathname.split("/").at(-1) ?? ""
  const stem = name.replace(/(\.schema)?\.\w+$/, "")
  return percentDecoded(stem) || "Schema"
}
