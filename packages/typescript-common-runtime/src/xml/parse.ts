import { type SaxesAttributeNS, SaxesParser, type SaxesTagNS } from "saxes"
import { type CodecLimits, MalformedBody, OversizedBody } from "../wire/body-codec.ts"
import { unescapeName, XMLNS_NAMESPACE, XSI_NAMESPACE } from "./names.ts"
import { Scope } from "./scope.ts"

/** An element, an attribute, or a run of text between tags. */
export interface XmlNode {
  readonly kind: "element" | "attribute" | "text"
  /** Without its prefix. Empty for text. */
  readonly name: string
  readonly prefix: string
  /** Empty where there is none. */
  readonly namespace: string
  /** Whether it has no namespace, or that of an enclosing element. Always true for the root. */
  readonly isAtHome: boolean
  isNil: boolean
  /** For an element, its text if it has no child elements. */
  text: string
  /** An element's attributes, then its children. Text is among them only where there are child elements too. */
  nodes: XmlNode[] | undefined
  hasChildren: boolean
}

const MOST_ATTRIBUTES = 1000
const INDENTATION = /^[ \t]*\n[ \t\n]*$/

/** Looks up prefixes in constant time. The parser's own lookup searches all open elements. */
class ScopedParser extends SaxesParser<{ xmlns: true }> {
  readonly #scope: Scope

  constructor(scope: Scope) {
    super({ xmlns: true })
    this.#scope = scope
  }

  override resolve(prefix: string): string | undefined {
    return this.#scope.resolve(prefix)
  }
}

/** The root element of a well-formed document. No entity is ever expanded but the five that XML has built in. */
export function parseDocument(text: string, limits: CodecLimits): XmlNode {
  const { depth, containers = Number.POSITIVE_INFINITY } = limits
  const scope = new Scope()
  const parser = new ScopedParser(scope)
  const open: XmlNode[] = []
  const run = new TextRun()
  let root: XmlNode | undefined
  let count = 0
  let attributes = 0
  // Elements, attributes and text between elements count against `containers`, since each costs as much as a
  // JSON object.
  const countNode = () => {
    if (++count > containers) throw new OversizedBody(`must have at most ${containers} nodes`)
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
  parser.on("attribute", ({ name, prefix, local, value }) => {
    countNode()
    if (++attributes > MOST_ATTRIBUTES)
      throw new MalformedBody(`must have at most ${MOST_ATTRIBUTES} attributes on an element`)
    if (name === "xmlns" || prefix === "xmlns") scope.bind(prefix && local, value.trim())
  })
  parser.on("opentag", (tag) => {
    if (open.length >= depth) throw new MalformedBody(`must be nested at most ${depth} levels deep`)
    countNode()
    const parent = open.at(-1)
    const element = elementOf(tag, !parent || tag.uri === "" || scope.surrounds(tag.uri))
    const before = run.take()
    if (parent) {
      if (addText(parent, before)) countNode()
      addNode(parent, element)
      parent.hasChildren = true
    }
    root ??= element
    open.push(element)
    scope.enter(tag)
    attributes = 0
  })
  parser.on("closetag", (tag) => {
    scope.leave(tag)
    const element = open.pop()
    if (!element) return
    if (element.hasChildren) addText(element, run.take())
    else element.text = run.take()
  })

  parser.write(text).close()
  if (!root) throw new MalformedBody("must be well-formed XML")
  return root
}

export function textNode(text: string): XmlNode {
  return nodeOf("text", { local: "", prefix: "", uri: "" }, true, text)
}

function elementOf(tag: SaxesTagNS, isAtHome: boolean): XmlNode {
  const element = nodeOf("element", tag, isAtHome, "")
  for (const name in tag.attributes) {
    const attribute = tag.attributes[name] as SaxesAttributeNS
    const { uri, local, value } = attribute
    if (uri === XSI_NAMESPACE) element.isNil ||= local === "nil" && /^\s*(true|1)\s*$/.test(value)
    else if (uri !== XMLNS_NAMESPACE) addNode(element, nodeOf("attribute", attribute, uri === "", value))
  }
  return element
}

function nodeOf(
  kind: XmlNode["kind"],
  { local, prefix, uri }: Pick<SaxesTagNS, "local" | "prefix" | "uri">,
  isAtHome: boolean,
  text: string,
): XmlNode {
  const name = unescapeName(local)
  return {
    kind,
    name,
    prefix,
    namespace: uri,
    isAtHome,
    isNil: false,
    text,
    nodes: undefined,
    hasChildren: false,
  }
}

function addNode(parent: XmlNode, node: XmlNode): void {
  if (parent.nodes) parent.nodes.push(node)
  else parent.nodes = [node]
}

/** Adds text between elements, unless it is only indentation. Returns whether it did. */
function addText(parent: XmlNode, text: string): boolean {
  const isContent = text !== "" && !INDENTATION.test(text)
  if (isContent) addNode(parent, textNode(text))
  return isContent
}

/** The text between two tags. Indentation around its CDATA sections is not part of it. */
class TextRun {
  #text = ""
  /** The text since the last CDATA section. */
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
