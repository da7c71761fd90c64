/** What a regular expression matches. Groups and laziness are gone, since they do not change the verdict. */
export type PatternNode =
  | CharacterNode
  | LookNode
  | { readonly kind: "sequence"; readonly parts: readonly PatternNode[] }
  | { readonly kind: "choice"; readonly options: readonly PatternNode[] }
  | { readonly kind: "repeat"; readonly body: PatternNode; readonly min: number; readonly max: number }
  | { readonly kind: "start" | "end" }
  | { readonly kind: "opaque" /** Completes "it has". */; readonly feature: string }

/** One character out of a set. Within one tree, the same source is the same node. */
export interface CharacterNode {
  readonly kind: "character"
  /** A literal, an escape, a class or the dot. */
  readonly source: string
  /** Asks the native engine, so `\s`, `.` and `\p{…}` mean just what they do there. */
  admits(character: string): boolean
}

export interface LookNode {
  readonly kind: "look"
  readonly body: PatternNode
  readonly isBehind: boolean
  readonly isNegated: boolean
}

export function childrenOf(node: PatternNode): readonly PatternNode[] {
  if (node.kind === "sequence") return node.parts
  if (node.kind === "choice") return node.options
  return "body" in node ? [node.body] : []
}

/** Whether every match touches this edge of the text. */
export function isAnchored(node: PatternNode, edge: "start" | "end"): boolean {
  if (node.kind === "sequence") {
    const outermost = node.parts.at(edge === "start" ? 0 : -1)
    return outermost !== undefined && isAnchored(outermost, edge)
  }
  return node.kind === "choice" ? node.options.every((it) => isAnchored(it, edge)) : node.kind === edge
}
