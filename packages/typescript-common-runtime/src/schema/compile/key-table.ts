/**
 * Looks up the keys of objects in the order in which they come. The objects of one schema mostly have their keys
 * in one order, so it remembers what stood at each place, and a comparison spares the lookup.
 */
export class KeyTable<Entry> {
  /** Each key and then its entry, side by side so that one fetch from memory gets both. A place is a key's index. */
  readonly cells: (string | Entry)[] = []
  readonly #byKey: ReadonlyMap<string, Entry>

  constructor(byKey: ReadonlyMap<string, Entry>) {
    for (const pair of byKey) this.cells.push(...pair)
    this.#byKey = byKey
  }

  /** For a key that is not at `place` in the cells. It is put there. */
  find(key: string, place: number): Entry | undefined {
    const found = this.#byKey.get(key)
    if (found !== undefined && place < this.cells.length) {
      this.cells[place] = key
      this.cells[place + 1] = found
    }
    return found
  }
}
