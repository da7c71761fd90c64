import type { DecoratorContext, Model, ModelProperty, Operation, Program } from "@typespec/compiler"
import { walkDocument } from "../../references/walk.ts"
import type { Fields } from "../../values.ts"
import type { Toolchain } from "./toolchain.ts"

type Decorated = Model | ModelProperty | Operation

/** Calls `apply` on a type now, and later on the copy that each version of its service makes of it. */
export function decorate<Marked extends Decorated>(type: Marked, apply: (type: Marked) => void): void {
  const decorator = (_: DecoratorContext, copy: unknown) => apply(copy as Marked)
  type.decorators = [...type.decorators, { decorator, args: [] }]
  apply(type)
}

/**
 * Carries information through the OpenAPI emitter that it would otherwise lose. `put` attaches a note to a
 * TypeSpec type as an extension, and `take` reads it from the emitted object. We cannot find that object by
 * name, since the emitter renames, merges and copies types.
 */
export class Marks<Note> {
  readonly #key: `x-${string}`

  constructor(name: string) {
    this.#key = `x-routewright-${name}`
  }

  put<Marked extends Decorated>(
    type: Marked,
    noteOf: (type: Marked) => Note,
    program: Program,
    { openapi }: Toolchain,
  ): void {
    decorate(type, (it) => openapi.setExtension(program, it, this.#key, noteOf(it)))
  }

  /** Removes the note from an emitted object. */
  take(emitted: Fields): Note | undefined {
    const note = emitted[this.#key]
    delete emitted[this.#key]
    return note as Note | undefined
  }

  /** Removes all notes from a document, and gives each with the object that had it, parents first. */
  takeAll(document: unknown): [emitted: Fields, note: Note][] {
    const taken: [Fields, Note][] = []
    walkDocument(document, (object) => {
      const note = this.take(object)
      if (note !== undefined) taken.push([object, note])
    })
    return taken
  }
}
