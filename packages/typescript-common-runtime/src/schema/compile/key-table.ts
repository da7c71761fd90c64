/**
 * Looks up the keys of objects in the order in which they come. The objects of one schema mostly have their keys
 * in one order, so it remembers what stood at each place, and a comparison spares the lookup.
 */
export class KeyTable<Entry> {
  readonly keys: string[]
  readonly entries: Entry[]
  readonly #byKey: ReadonlyMap<string, Entry>

  constructor(byKey: ReadonlyMap<string, Entry>) {
    this.keys = [...byKey.keys()]
    this.entries = [...byKey.values()]
    this.#byKey = byKey
  }

  find(key: string, place: number): Entry | undefined {
    const { keys, entries } = this
    if (place < keys.length && keys[place] === key) return entries[place]
    const found = this.#byKey.get(key)
    if (found !== undefined && place < keys.length) {
      keys[place] = key
      entries[place] = found
    }
    return found
  }
}
