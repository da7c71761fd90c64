import { ORIGINAL } from "../loaders/swagger/context.ts"
import { keysOf, type Located, type Location, pointerTo } from "../location.ts"
import { adoptionsOf } from "../references/adopt.ts"
import type { Description } from "../references/description.ts"
import { GRAMMAR, type Kind } from "../references/grammar.ts"
import { referenceTo } from "../references/resources.ts"
import { nameOf } from "../schema/naming.ts"
import { entriesOf, type Fields, field, isObject, setMember } from "../values.ts"

/** For what no section of `components` can hold, such as the samples that an extension refers to. */
const OTHERS = "x-bundled"

const SECTIONS = new Map([...(GRAMMAR.components.fields ?? [])].map(([section, kind]) => [kind, section]))

/** A place in `components`, and what belongs there. */
export interface Slot {
  readonly pointer: string
  readonly content: Located
}

/**
 * A key for a value: an object is its own, and any other value, such as the schema `true`, goes by its
 * location.
 */
export function identityOf({ value, location }: Located): unknown {
  return typeof value === "object" && value !== null ? value : referenceTo(location)
}

/** The bundle's `components`: the description's own in their order, and then what is moved there. */
export class Components {
  /** The description's own, by pointer. */
  readonly slots: Map<string, Slot> = new Map()
  readonly #homes = new Map<unknown, Slot>()
  readonly #sections = new Map<string, Map<string, unknown>>()

  constructor(description: Description) {
    for (const [section, node] of entriesOf(field(description.root, "components"))) {
      if (section === ORIGINAL || !isObject(node.value)) continue
      const entries = entriesOf(node)
      this.#sections.set(section, new Map(entries.map(([name]) => [name, undefined])))
      const members = entries.map(([, it]) => it)
      const adoptions = adoptionsOf(GRAMMAR.components.fields?.has(section) ? members : [], description)
      for (const member of members) {
        const slot = {
          pointer: member.location.pointer,
          content: adoptions.get(member.value)?.content ?? member,
        }
        this.slots.set(slot.pointer, slot)
        this.#homes.set(identityOf(member), slot)
      }
      for (const [value, { component }] of adoptions) {
        const slot = this.slots.get(component.location.pointer)
        if (slot && !this.#homes.has(value)) this.#homes.set(value, slot)
      }
    }
  }

  homeOf(target: Located): Slot | undefined {
    return this.#homes.get(identityOf(target))
  }

  /** A free place, named after where the value comes from. */
  reserve(source: Location, kind: Kind | undefined): string {
    const section = (kind && SECTIONS.get(`${kind} map` as Kind)) ?? OTHERS
    const members = this.#sections.get(section) ?? new Map()
    const stem = nameOf(source).replace(/[^\w.-]/g, "_") || "_"
    let name = stem
    for (let count = 2; members.has(name); count++) name = `${stem}_${count}`
    this.#sections.set(section, members.set(name, undefined))
    return pointerTo("components", section, name)
  }

  fill(pointer: string, value: unknown): void {
    const [, section = "", name = ""] = keysOf(pointer)
    this.#sections.get(section)?.set(name, value)
  }

  /** Adds each section to `components`, with the places that were filled. */
  writeTo(components: Fields): void {
    for (const [section, members] of this.#sections) {
      const filled = [...members].filter(([, value]) => value !== undefined)
      if (filled.length > 0 || members.size === 0) setMember(components, section, Object.fromEntries(filled))
      else delete components[section]
    }
  }
}
