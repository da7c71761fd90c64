import { type Located, type Location, within } from "../location.ts"
import { type Fields, isExtension, isObject } from "../values.ts"
import { GRAMMAR, type Kind } from "./grammar.ts"

/** Returns the state for the object's children, or undefined to skip them. */
export type Visit<State> = (node: Located<Fields>, kind: Kind, state: State) => State | undefined

/** Visits every object that the grammar knows, parents first. Examples, defaults and extensions are passed by. */
export function walk<State>(start: Located, startKind: Kind, startState: State, visit: Visit<State>): void {
  function descend(value: unknown, location: Location, kind: Kind, outer: State): void {
    if (Array.isArray(value)) {
      for (const [index, item] of value.entries()) descend(item, within(location, index), kind, outer)
    }
    if (!isObject(value)) return
    const state = visit({ value, location }, kind, outer)
    if (state === undefined) return
    const { fields, values, extensible } = GRAMMAR[kind]
    for (const key in value) {
      const child = value[key]
      if (typeof child !== "object" || (extensible && isExtension(key))) continue
      const childKind = values ?? fields?.get(key)
      if (childKind) descend(child, within(location, key), childKind, state)
    }
  }

  descend(start.value, start.location, startKind, startState)
}
