import { ORIGINAL } from "../loaders/swagger/context.ts"
import type { Location } from "../location.ts"
import { type Relocatable, relocate } from "../references/relocate.ts"
import { entriesOf, field } from "../values.ts"

/**
 * The key of `components` under which a bundle records where each moved value came from. Generated names
 * follow those sources, so they do not change if two files had a `Pet` and one became `Pet_2`.
 */
export const SOURCES = "x-routewright-sources"

const SWAGGER_FILE = new RegExp(`^(/components/${ORIGINAL})/[^/]*`)

/**
 * A source as a file name and a pointer. Folders and hosts are left out: names do not use them, and they may
 * be private.
 */
export function sourceNoteOf({ uri, pointer }: Location): string {
  return `${new URL(uri).pathname.split("/").at(-1)}#${pointer.replace(SWAGGER_FILE, "$1/file:~1~1")}`
}

/** Makes the moved values of a bundle appear at their sources again, so that they keep their names. */
export function restoreSources(given: Relocatable): Relocatable {
  const { root } = given.description
  const components = field(root, "components")
  const notes = entriesOf(field(components, SOURCES)).flatMap(([pointer, { value }], index) => {
    const [, file, inFile] = /^([^#]*)#(.*)$/s.exec(String(value)) ?? []
    return inFile === undefined
      ? []
      : { pointer, source: { uri: `bundled:/${index}/${file}`, pointer: inFile } }
  })
  if (notes.length === 0) return given
  const byPointer = new Map(notes.map((it) => [it.pointer, it.source]))
  const byUri = new Map(notes.map((it) => [it.source.uri, it]))
  const own = entriesOf(field(components, "schemas")).filter(([, it]) => !byPointer.has(it.location.pointer))

  return relocate(given, {
    schemas: Object.fromEntries(own.map(([name, { value }]) => [name, value])),
    moved({ value, location }) {
      return {
        value,
        location: (location.uri === root.location.uri && byPointer.get(location.pointer)) || location,
      }
    },
    originOf(location) {
      const note = byUri.get(location.uri)
      if (!note) return location
      return { ...root.location, pointer: note.pointer + location.pointer.slice(note.source.pointer.length) }
    },
  })
}
