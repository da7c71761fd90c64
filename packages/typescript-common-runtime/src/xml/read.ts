import { writeKey } from "../schema/values/value-type.ts"
import { MalformedBody } from "../wire/body-codec.ts"
import { type Alternative, alternativesOf, itemOf, propertyOf } from "./alternatives.ts"
import {
  byTag,
  expectedIn,
  isNodeOf,
  isNullable,
  isNullableAttribute,
  isSpread,
  keyFor,
  placesOf,
  undeclaredKey,
} from "./claims.ts"
import type { XmlLayout } from "./layout.ts"
import { textNode, type XmlNode } from "./parse.ts"
import { MISFIT, readScalar, type ScoredValue } from "./scalars.ts"
import { addRepeatable, isBlankText, readUntyped } from "./untyped.ts"

export interface ReadOptions {
  /** Read an integer beyond 2^53 as a bigint, for a type mapping to take. */
  readonly exact?: boolean | undefined
  /** The body is a patch, so an absent nullable attribute means "no change" and not null. */
  readonly patch?: boolean | undefined
}

type Name = string | undefined

/**
 * Marks an element that its list does not declare. An unknown property can be left for the schema to judge,
 * but such an item would be taken for a valid one.
 */
const STRAY = Symbol("stray")

/**
 * Converts one parsed document to a value by its layout. What does not fit is kept as it is, for the schema
 * to report.
 */
export class Reader {
  readonly #options: ReadOptions
  /** Caches results by node and alternative. Without it, nested unions would take exponential time. */
  readonly #tried = new Map<XmlNode, Map<Alternative, ScoredValue>>()
  #openChoices = 0
  #hasStrays = false

  constructor(options: ReadOptions) {
    this.#options = options
  }

  document(root: XmlNode, layout: XmlLayout, name: Name): unknown {
    const scored = placesOf(layout).length > 0 ? this.#single(root, layout, name) : wronglyTyped(root)
    if (!scored) throw new MalformedBody(`must have ${expectedRoots(layout, name)} as its root element`)
    if (this.#hasStrays) refuseStrays(scored.value, [])
    return scored.value
  }

  /** Reads a value from one node. Undefined if the layout does not describe that node. */
  #single(node: XmlNode, layout: XmlLayout, name: Name): ScoredValue | undefined {
    const places = placesOf(layout).filter((it) => isNodeOf(node, it, name))
    return places.length > 0 ? this.#among(node, places, layout, name) : undefined
  }

  #among(node: XmlNode, places: readonly Alternative[], layout: XmlLayout, name: Name): ScoredValue {
    if (node.isNil) return { value: null, misfit: isNullable(layout) ? 0 : MISFIT.wrong }
    const scored = this.#best(byTag(places, node), (it) => this.#node(node, it, it.name ?? name))
    const isBlank = scored.misfit >= MISFIT.wrong && !node.nodes && node.text.trim() === ""
    return isBlank && isNullable(layout) ? { value: null, misfit: MISFIT.stretched } : scored
  }

  /** The value of a property, from all the nodes that belong to it. */
  #property(nodes: readonly XmlNode[], layout: XmlLayout, name: string): ScoredValue {
    const places = placesOf(layout)
    const spread = places.filter(isSpread)
    if (spread.length === 0) return this.#unspread(nodes, layout, name)
    const choices = spread.map((it) => () => this.#parts(nodes, it, name))
    if (spread.length < places.length) choices.unshift(() => this.#unspread(nodes, layout, name))
    return this.#best(choices, (read) => read())
  }

  #unspread(nodes: readonly XmlNode[], layout: XmlLayout, name: string): ScoredValue {
    const whole = nodes.length > 1 && nodes[0]?.kind === "text" ? [textNode(textOf(nodes))] : nodes
    return oneOrRepeated(
      whole.map((node) => this.#single(node, layout, name) ?? wronglyTyped(node)),
      layout,
    )
  }

  #node(node: XmlNode, alternative: Alternative, name: Name): ScoredValue {
    if (this.#openChoices === 0 || !node.hasChildren) return this.#contents(node, alternative, name)
    const tried = this.#tried.get(node) ?? new Map<Alternative, ScoredValue>()
    const scored = tried.get(alternative) ?? this.#contents(node, alternative, name)
    this.#tried.set(node, tried.set(alternative, scored))
    return scored
  }

  #contents(node: XmlNode, alternative: Alternative, name: Name): ScoredValue {
    const { type } = alternative
    if (type === "any")
      return { value: readUntyped(node), misfit: node.nodes ? MISFIT.undeclared : MISFIT.text }
    if (type !== "object" && type !== "array") {
      return node.hasChildren
        ? wronglyTyped(node)
        : readScalar(node.text, alternative, this.#options.exact === true)
    }
    // An attribute or a text node cannot hold an object or a list.
    if (node.kind !== "element") return { value: node.text, misfit: MISFIT.wrong }
    const nodes = node.text === "" ? (node.nodes ?? []) : [...(node.nodes ?? []), textNode(node.text)]
    const isBareText = !node.nodes && node.text.trim() !== ""
    if (type === "object" && isBareText && keyFor(textNode(""), alternative) === undefined) {
      return { value: node.text, misfit: MISFIT.wrong }
    }
    return this.#parts(
      type === "array" ? nodes.filter((it) => it.kind !== "attribute") : nodes,
      alternative,
      name,
    )
  }

  #parts(nodes: readonly XmlNode[], alternative: Alternative, name: Name): ScoredValue {
    return alternative.type === "array"
      ? this.#list(nodes, alternative, name)
      : this.#object(nodes, alternative)
  }

  #list(nodes: readonly XmlNode[], list: Alternative, name: Name): ScoredValue {
    const items: ScoredValue[] = []
    for (let at = 0; at < nodes.length; ) {
      const layout = itemOf(list, items.length)
      const node = nodes[at] as XmlNode
      const object = placesOf(layout).find((it) => it.type === "object" && isSpread(it) && keyFor(node, it))
      const taken = object ? groupAt(nodes, at) : [node]
      at += taken.length
      const item = object ? this.#object(taken, object) : this.#single(node, layout, name)
      if (item) items.push(item)
      else if (!isBlankText(node)) items.push(this.#stray())
    }
    return listOf(items, 0)
  }

  #stray(): ScoredValue {
    this.#hasStrays = true
    return { value: STRAY, misfit: MISFIT.wrong }
  }

  #object(nodes: readonly XmlNode[], object: Alternative): ScoredValue {
    const { additionalProperties: entries } = object
    const value: Record<string, unknown> = {}
    const groups = new Map<string, XmlNode[]>()
    let misfit = 0
    for (const node of nodes) {
      const declared = keyFor(node, object)
      if (declared === undefined && isBlankText(node)) continue
      const key = declared ?? undeclaredKey(node, object)
      if (declared === undefined && (entries ?? "any") === "any") {
        addRepeatable(value, key, readUntyped(node))
        misfit += entries ? MISFIT.text : MISFIT.undeclared
        continue
      }
      const group = groups.get(key)
      if (group) group.push(node)
      else groups.set(key, [node])
    }

    const add = (key: string, scored: ScoredValue) => {
      if (scored.value !== undefined) writeKey(value, key, scored.value)
      misfit += scored.misfit
    }
    for (const [key, group] of groups) {
      const layout = propertyOf(object, key)
      add(key, layout ? this.#property(group, layout, key) : this.#entry(group, key, entries ?? "any"))
    }
    for (const [key, layout] of expectedIn(object)) if (!groups.has(key)) add(key, this.#absent(layout, key))
    return { value, misfit }
  }

  /**
   * The value of a property that has no nodes. Null in an attribute, an empty list and empty text are all
   * written as nothing.
   */
  #absent(layout: XmlLayout, key: string): ScoredValue {
    if (isNullableAttribute(layout)) return { value: this.#options.patch ? undefined : null, misfit: 0 }
    const spread = placesOf(layout).find(isSpread)
    if (spread) return this.#parts([], spread, key)
    return this.#single(textNode(""), layout, key) ?? { value: undefined, misfit: MISFIT.wrong }
  }

  /** The elements of a map are named by their keys, and not by their layout. */
  #entry(nodes: readonly XmlNode[], key: string, layout: XmlLayout): ScoredValue {
    const places = placesOf(layout)
    const read = (node: XmlNode) =>
      places.length > 0 ? this.#among(node, places, layout, key) : wronglyTyped(node)
    return oneOrRepeated(nodes.map(read), layout)
  }

  #best<Choice>(choices: readonly Choice[], read: (choice: Choice) => ScoredValue): ScoredValue {
    if (choices.length === 1) return read(choices[0] as Choice)
    this.#openChoices++
    const candidates = choices.map(read)
    this.#openChoices--
    return candidates.reduce((best, it) => (it.misfit < best.misfit ? it : best))
  }
}

function listOf(items: readonly ScoredValue[], misfit: number): ScoredValue {
  return { value: items.map((it) => it.value), misfit: items.reduce((sum, it) => sum + it.misfit, misfit) }
}

/** A repeated element gives a list, which fits only a layout of type `any`. */
function oneOrRepeated(candidates: readonly ScoredValue[], layout: XmlLayout): ScoredValue {
  if (candidates.length === 1) return candidates[0] as ScoredValue
  return listOf(candidates, alternativesOf(layout).some((it) => it.type === "any") ? 0 : MISFIT.wrong)
}

/** The nodes of one list item that has no element of its own. It ends where a name repeats. */
function groupAt(nodes: readonly XmlNode[], start: number): XmlNode[] {
  const names = new Set<string>()
  for (let node = nodes[start]; node && !names.has(node.name); node = nodes[start + names.size]) {
    names.add(node.name)
  }
  return nodes.slice(start, start + names.size)
}

function textOf(nodes: readonly XmlNode[]): string {
  return nodes.map((node) => node.text).join("")
}

function wronglyTyped(node: XmlNode): ScoredValue {
  return { value: readUntyped(node), misfit: MISFIT.wrong }
}

function expectedRoots(layout: XmlLayout, name: Name): string {
  const names = placesOf(layout).map(
    (it) => `${it.name ?? name}${it.namespace ? ` (in ${it.namespace})` : ""}`,
  )
  return [...new Set(names)].join(" or ")
}

function refuseStrays(value: unknown, path: readonly (string | number)[]): void {
  if (value === STRAY) throw new MalformedBody("must be an element that its list declares", path)
  if (typeof value !== "object" || value === null) return
  for (const [key, part] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    if (typeof part === "object" || part === STRAY) refuseStrays(part, [...path, key])
  }
}
