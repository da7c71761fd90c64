import { type Located, type Location, within } from "../location.ts"
import { type Fields, isExtension, isObject } from "../values.ts"
import { GRAMMAR, type Kind } from "./grammar.ts"

/** Returns the state for the object's children, or undefined to skip them. */
export type Visit<State> = (node: Located<Fields>, kind: Kind, state: State) => State | undefined

/** A value on the way. Few are ever asked for their location, so it is built only then. */
class Step<T> implements Located<T> {
  declare readonly value: T
  declare private readonly parent: Located
  declare private readonly key: string | number

  constructor(value: T, parent: Located, key: string | number) {
    this.value = value
    this.parent = parent
    this.key = key
  }

  get location(): Location {
    return within(this.parent.location, this.key)
  }
}

/** Visits every object that the grammar knows, parents first. Examples, defaults and extensions are passed by. */
export function walk<State>(node: Located, kind: Kind, outer: State, visit: Visit<State>): void {
  if (Array.isArray(node.value)) {
    for (let index = 0; index < node.value.length; index++)
      walk(new Step(node.value[index], node, index), kind, outer, visit)
  }
  if (!holdsObject(node)) return
  const state = visit(node, kind, outer)
  if (state === undefined) return
  const { fields, values, extensible } = GRAMMAR[kind]
  for (const key in node.value) {
    const child = node.value[key]
    if (typeof child !== "object" || (extensible && isExtension(key))) continue
    const childKind = values ?? fields?.get(key)
    if (childKind) walk(new Step(child, node, key), childKind, state, visit)
  }
}

/** Visits every object of a document whose locations do not matter, parents first. */
export function walkDocument(document: unknown, visit: (object: Fields, kind: Kind) => void): void {
  walk({ value: document, location: { uri: "", pointer: "" } }, "document", true, ({ value }, kind) => {
    visit(value, kind)
    return true
  })
}

function holdsObject(node: Located): node is Located<Fields> {
  return isObject(node.value)
}
