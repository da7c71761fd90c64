import { isEntries, presentKeys, readKey } from "../schema/values/value-type.ts"
import { MalformedBody } from "../wire/body-codec.ts"
import { sentValueOf } from "../wire/scalars.ts"
import { type Alternative, itemOf, nodeOf, propertyOf } from "./alternatives.ts"
import { branchFor } from "./branches.ts"
import { isSpread } from "./claims.ts"
import type { Placement, XmlLayout } from "./layout.ts"
import { Element, isWritable } from "./markup.ts"
import { XSI_NAMESPACE } from "./names.ts"

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>'
const XSI: Placement = { namespace: XSI_NAMESPACE, prefix: "xsi" }

/** Writes one document, as `JSON.stringify` would see the value. */
export class Writer {
  readonly #path: (string | number)[] = []

  document(given: unknown, layout: XmlLayout, name: string | undefined): string {
    const value = sentValueOf(given)
    const branch = branchFor(value, layout)
    const root = new Element(branch.name ?? name ?? "root", branch, undefined)
    this.#fill(root, value, branch, branch.name ?? name ?? "item")
    return DECLARATION + root.toString()
  }

  /** Adds the nodes that stand for a value to the element of the object or list that holds it. */
  #place(parent: Element, given: unknown, layout: XmlLayout, inherited: string, isItem: boolean): void {
    const value = sentValueOf(given)
    const branch = branchFor(value, layout)
    const name = branch.name ?? inherited
    const node = nodeOf(branch)
    if (node === "attribute" || node === "text" || node === "cdata") {
      if (value === null) return
      const text = this.#textOf(value)
      if (node === "text") parent.addText(text)
      else if (node === "cdata") parent.addSection(text)
      else if (!parent.addAttribute(name, branch, text)) {
        throw new MalformedBody("must not repeat an attribute", this.#path)
      }
      return
    }
    // Without an element around it, a list in a list would run into its neighbours.
    const hasNoElement = Array.isArray(value)
      ? !isItem && (isSpread(branch) || branch.type === "any")
      : isSpread(branch) && (value === null ? !isItem : isEntries(value))
    if (!hasNoElement) this.#addElement(parent, name, branch, value, branch)
    else if (value !== null) this.#fill(parent, value, branch, inherited)
  }

  #addElement(
    parent: Element,
    name: string,
    placement: Placement,
    value: unknown,
    branch: Alternative,
  ): void {
    const element = new Element(name, placement, parent)
    this.#fill(element, value, branch, name)
    parent.addChild(element)
  }

  #fill(element: Element, value: unknown, branch: Alternative, name: string): void {
    if (value === null) element.addAttribute("nil", XSI, "true")
    else if (Array.isArray(value)) {
      for (const [index, item] of value.entries()) {
        this.#at(index, () => this.#place(element, item ?? null, itemOf(branch, index), name, true))
      }
    } else if (isEntries(value)) {
      for (const key of new Set([...Object.keys(branch.properties ?? {}), ...presentKeys(value)])) {
        const part = readKey(value, key)
        if (part === undefined || typeof part === "function") continue
        this.#at(key, () => this.#addMember(element, key, part, branch))
      }
    } else element.addText(this.#textOf(value))
  }

  /** The elements of a map are named by their keys, and not by their layout. */
  #addMember(element: Element, key: string, given: unknown, object: Alternative): void {
    const declared = propertyOf(object, key)
    const { additionalProperties = "any" } = object
    if (declared || additionalProperties === "any") this.#place(element, given, declared ?? "any", key, false)
    else {
      const value = sentValueOf(given)
      this.#addElement(element, key, {}, value, branchFor(value, additionalProperties))
    }
  }

  #at(key: string | number, write: () => void): void {
    this.#path.push(key)
    write()
    this.#path.pop()
  }

  #textOf(value: unknown): string {
    if (typeof value === "object")
      throw new MalformedBody("must be a string, a number or a boolean", this.#path)
    const text = String(value)
    if (!isWritable(text)) throw new MalformedBody("must hold only characters that XML allows", this.#path)
    return text
  }
}
