import { SaxesParser, type SaxesTagNS } from "saxes"
import { type CodecLimits, MalformedBody } from "../wire/body-codec.ts"
import { unescapeName, XMLNS_NAMESPACE, XSI_NAMESPACE } from "./names.ts"

/** An element, an attribute, or a run of text between tags. */
export interface XmlNode {
  readonly kind: "element" | "attribute" | "text"
  /** Without its prefix. Empty for text. */
  readonly name: string
  /** Empty where there is none. */
  readonly namespace: string
  /** Whether it has no namespace but that of an element around it. The root has none to differ from. */
  readonly isAtHome: boolean
  readonly isNil: boolean
  /** For an element, its text if it has no child elements. */
  text: string
  /** An element's attributes, then its children. Text is among them only where there are child elements too. */
  nodes: XmlNode[] | undefined
  hasChildren: boolean
}

const INDENTATION = /^[ \t]*\n[ \t\n]*$/

/** The root element of a well-formed document. No entity is ever expanded but the five that XML has built in. */
export function parseDocument(text: string, limits: CodecLimits): XmlNode {
  const { depth, containers = Number.POSITIVE_INFINITY } = limits
  const parser = new SaxesParser({ xmlns: true })
  const open: XmlNode[] = []
  const run = new TextRun()
  let root: XmlNode | undefined
  let count = 0

  const countContainer = () => {
    if (++count > containers) throw new MalformedBody(`must have at most ${containers} objects and lists`)
  }

  // The parser's own message may quote the document.
  parser.on("error", () => {
    throw new MalformedBody(`must be well-formed XML (line ${parser.line}, column ${parser.column})`)
  })
  parser.on("doctype", () => {
    throw new MalformedBody("must not have a DOCTYPE")
  })
  parser.on("text", (piece) => run.addText(piece))
  parser.on("cdata", (piece) => run.addSection(piece))
  parser.on("opentag", (tag) => {
    if (open.length >= depth) throw new MalformedBody(`must be nested at most ${depth} levels deep`)
    const parent = open.at(-1)
    const element = elementOf(tag, open)
    const before = run.take()
    if (parent) {
      addText(parent, before)
      addNode(parent, element)
      parent.hasChildren = true
    }
    root ??= element
    open.push(element)
  })
  parser.on("closetag", () => {
    const element = open.pop()
    if (!element) return
    if (element.hasChildren) addText(element, run.take())
    else element.text = run.take()
    if (element.nodes || element.text === "") countContainer()
  })

  parser.write(text).close()
  if (!root) throw new MalformedBody("must be well-formed XML")
  return root
}

export function textNode(text: string): XmlNode {
  return nodeOf("text", "", "", true, false, text)
}

function elementOf({ local, uri, attributes }: SaxesTagNS, ancestors: readonly XmlNode[]): XmlNode {
  const all = Object.values(attributes)
  const isNil = all.some(
    (it) => it.uri === XSI_NAMESPACE && it.local === "nil" && /^(true|1)$/.test(it.value),
  )
  const isAtHome = uri === "" || ancestors.length === 0 || ancestors.some((it) => it.namespace === uri)
  const element = nodeOf("element", local, uri, isAtHome, isNil, "")
  for (const it of all) {
    if (it.uri === XMLNS_NAMESPACE || it.uri === XSI_NAMESPACE) continue
    addNode(element, nodeOf("attribute", it.local, it.uri, it.uri === "", false, it.value))
  }
  return element
}

function nodeOf(
  kind: XmlNode["kind"],
  name: string,
  namespace: string,
  isAtHome: boolean,
  isNil: boolean,
  text: string,
): XmlNode {
  return {
    kind,
    name: unescapeName(name),
    namespace,
    isAtHome,
    isNil,
    text,
    nodes: undefined,
    hasChildren: false,
  }
}

function addNode(parent: XmlNode, node: XmlNode): void {
  if (parent.nodes) parent.nodes.push(node)
  else parent.nodes = [node]
}

/** Between elements, a line break with nothing but blanks around it is layout. */
function addText(parent: XmlNode, text: string): void {
  if (text !== "" && !INDENTATION.test(text)) addNode(parent, textNode(text))
}

/** The text between two tags. Indentation around its CDATA sections is not part of it. */
class TextRun {
  #text = ""
  /** Since the last section. */
  #tail = ""
  #hasSection = false

  addText(piece: string): void {
    this.#tail += piece
  }

  addSection(piece: string): void {
    this.#text += (!this.#hasSection && INDENTATION.test(this.#tail) ? "" : this.#tail) + piece
    this.#tail = ""
    this.#hasSection = true
  }

  take(): string {
    const text = this.#text + (this.#hasSection && INDENTATION.test(this.#tail) ? "" : this.#tail)
    this.#text = ""
    this.#tail = ""
    this.#hasSection = false
    return text
  }
}
