import type { Place } from "../diagnostics/diagnostic.ts"
import type { SourceDocument } from "./document.ts"

/** Where a value stands in the document that it was written in. */
export interface Origin {
  readonly document: SourceDocument
  readonly pointer: string
}

/** Traces the values of a derived document back to where they were written. */
export class Origins {
  readonly #root: Origin
  readonly #moves = new Map<string, Origin>()

  /** A value that `move` was not told of is taken to be at the same pointer in `document`. */
  constructor(document: SourceDocument) {
    this.#root = { document, pointer: "" }
  }

  /** Notes that the value at `pointer`, with all that is inside it, comes from `origin`. */
  move(pointer: string, origin: Origin): void {
    this.#moves.set(pointer, origin)
  }

  of(pointer: string): Origin {
    let end = pointer.length
    while (end > 0 && !this.#moves.has(pointer.slice(0, end))) end = pointer.lastIndexOf("/", end - 1)
    const origin = this.#moves.get(pointer.slice(0, end)) ?? this.#root
    return { document: origin.document, pointer: origin.pointer + pointer.slice(end) }
  }

  placeOf(pointer: string): Place {
    const origin = this.of(pointer)
    return origin.document.placeOf(origin.pointer)
  }

  numeralAt(pointer: string): string | undefined {
    const origin = this.of(pointer)
    return origin.document.numeralAt(origin.pointer)
  }

  uriOf(pointer: string): string {
    const origin = this.of(pointer)
    return origin.document.derivation?.uriOf(origin.pointer) ?? origin.document.uri
  }
}
