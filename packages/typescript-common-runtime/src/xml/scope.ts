import type { SaxesTagNS } from "saxes"
import { MalformedBody } from "../wire/body-codec.ts"
import { XML_NAMESPACE, XMLNS_NAMESPACE } from "./names.ts"

/** A limit, since a namespace is declared once but compared for every name in it. */
const LONGEST_NAMESPACE = 1024

/** The namespaces in scope at a point in a document. Lookups take constant time at any depth. */
export class Scope {
  /** The namespaces of each prefix, the innermost last. */
  readonly #bindings = new Map([
    ["xml", [XML_NAMESPACE]],
    ["xmlns", [XMLNS_NAMESPACE]],
  ])
  /** How many open elements are in each namespace. */
  readonly #counts = new Map<string, number>()

  bind(prefix: string, namespace: string): void {
    if (namespace.length > LONGEST_NAMESPACE) {
      throw new MalformedBody(`must have namespaces of at most ${LONGEST_NAMESPACE} characters`)
    }
    const known = this.#bindings.get(prefix)
    if (known) known.push(namespace)
    else this.#bindings.set(prefix, [namespace])
  }

  resolve(prefix: string): string | undefined {
    return this.#bindings.get(prefix)?.at(-1)
  }

  /** Whether an open element is in that namespace. */
  surrounds(namespace: string): boolean {
    return (this.#counts.get(namespace) ?? 0) > 0
  }

  enter({ uri }: SaxesTagNS): void {
    this.#counts.set(uri, (this.#counts.get(uri) ?? 0) + 1)
  }

  leave({ uri, ns }: SaxesTagNS): void {
    this.#counts.set(uri, (this.#counts.get(uri) ?? 0) - 1)
    for (const prefix in ns) this.#bindings.get(prefix)?.pop()
  }
}
