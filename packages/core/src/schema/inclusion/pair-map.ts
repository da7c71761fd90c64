import type { Schema } from "../model.ts"

/** A value for each ordered pair of schemas. */
export class PairMap<Value> {
  readonly #rows = new Map<Schema, Map<Schema, Value>>()

  get(first: Schema, second: Schema): Value | undefined {
    return this.#rows.get(first)?.get(second)
  }

  set(first: Schema, second: Schema, value: Value): Value {
    this.#rows.set(first, (this.#rows.get(first) ?? new Map<Schema, Value>()).set(second, value))
    return value
  }

  delete(first: Schema, second: Schema): void {
    this.#rows.get(first)?.delete(second)
  }
}
