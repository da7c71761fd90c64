/** What a regular expression matches. Groups and laziness are gone, since they do not change the verdict. */
export type PatternNode =
  | CharacterNode
  | LookNode
  | { readonly kind: "sequence"; readonly parts: readonly PatternNode[] }
  | { readonly kind: "choice"; readonly options: readonly PatternNode[] }
  | RepeatNode
  | { readonly kind: "start" | "end" }
  // What no automaton can run. `feature` names it for a message, as in "a backreference".
  | { readonly kind: "opaque"; readonly feature: string }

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

export interface RepeatNode {
  readonly kind: "repeat"
  readonly body: PatternNode
  readonly min: number
  readonly max: number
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

/**
 * Cuts a repeat at an unanchored edge down to its fewest rounds: a text has a match of `a+b` just if it has one
 * of `ab`. `mayCut` can spare some repeats.
 */
export function trim(
  node: PatternNode,
  edge: "start" | "end",
  mayCut: (repeat: RepeatNode) => boolean = () => true,
): PatternNode {
  if (node.kind === "repeat") return mayCut(node) ? { ...node, max: node.min } : node
  if (node.kind === "choice") return { ...node, options: node.options.map((it) => trim(it, edge, mayCut)) }
  if (node.kind !== "sequence") return node
  const index = edge === "start" ? 0 : -1
  const outermost = node.parts.at(index)
  return outermost ? { ...node, parts: node.parts.with(index, trim(outermost, edge, mayCut)) } : node
}
