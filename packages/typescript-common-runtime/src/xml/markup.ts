// Escaping. All values pass through this class, so that they cannot become markup.
import type { Placement } from "./layout.ts"
import { escapeName, XML_NAMESPACE } from "./names.ts"

/** No escape lets XML 1.0 carry these. */
const UNWRITABLE = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" }

export function isWritable(text: string): boolean {
  return !UNWRITABLE.test(text)
}

/** An element in the making. It declares the namespaces that it needs and that are not in scope. */
export class Element {
  readonly #name: string
  readonly #parent: Element | undefined
  #declared: Map<string, string> | undefined
  #attributes = ""
  #content = ""

  /** An element without a namespace is in the default one, if an element around it has set one. */
  constructor(name: string, { namespace, prefix }: Placement, parent: Element | undefined) {
    this.#parent = parent
    if (namespace !== undefined && prefix === undefined) this.#bind("", namespace)
    this.#name = this.#qualify(name, prefix === undefined ? undefined : namespace, prefix)
  }

  /** Returns false if the element already has that attribute. */
  addAttribute(name: string, { namespace, prefix }: Placement, text: string): boolean {
    const start = ` ${this.#qualify(name, namespace, prefix)}="`
    if (this.#attributes.includes(start)) return false
    this.#attributes += `${start}${escapeAttribute(text)}"`
    return true
  }

  /** Carriage returns are escaped, since a parser would turn them into line feeds. */
  addText(text: string): void {
    this.#content += text.replace(/[&<>\r]/g, escapeCharacter)
  }

  addSection(text: string): void {
    const safe = text.replaceAll("]]>", "]]]]><![CDATA[>").replaceAll("\r", "]]>&#13;<![CDATA[")
    this.#content += `<![CDATA[${safe}]]>`
  }

  addChild(child: Element): void {
    this.#content += child.toString()
  }

  toString(): string {
    const start = `<${this.#name}${this.#attributes}`
    return this.#content === "" ? `${start}/>` : `${start}>${this.#content}</${this.#name}>`
  }

  #qualify(name: string, namespace: string | undefined, wanted = "ns"): string {
    if (!namespace) return escapeName(name)
    if (namespace === XML_NAMESPACE) return `xml:${escapeName(name)}`
    const base = /^xml|^$/i.test(wanted) ? "ns" : escapeName(wanted)
    let prefix = base
    for (let count = 2; (this.#lookUp(prefix) ?? namespace) !== namespace; count++) prefix = base + count
    this.#bind(prefix, namespace)
    return `${prefix}:${escapeName(name)}`
  }

  #bind(prefix: string, namespace: string): void {
    if ((this.#lookUp(prefix) ?? "") === namespace) return
    this.#declared = (this.#declared ?? new Map()).set(prefix, namespace)
    this.#attributes += ` xmlns${prefix && `:${prefix}`}="${escapeAttribute(namespace)}"`
  }

  #lookUp(prefix: string): string | undefined {
    return this.#declared?.get(prefix) ?? (this.#parent ? this.#parent.#lookUp(prefix) : undefined)
  }
}

/** A parser turns bare tabs and line breaks in an attribute into spaces. */
function escapeAttribute(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, escapeCharacter)
}

function escapeCharacter(character: string): string {
  return ENTITIES[character] ?? `&#${character.charCodeAt(0)};`
}
