/** A directed graph. Nothing here recurses, because real descriptions have chains of thousands of models. */
export class Graph<Node> {
  readonly #edges: ReadonlyMap<Node, readonly Node[]>
  #reversed: Graph<Node> | undefined

  constructor(edges: ReadonlyMap<Node, readonly Node[]>) {
    this.#edges = edges
  }

  next(node: Node): readonly Node[] {
    return this.#edges.get(node) ?? []
  }

  /** The roots, and all that they lead to by way of nodes that `admits`. */
  reachedFrom(roots: Iterable<Node>, admits: (node: Node) => boolean = () => true): Set<Node> {
    const found = new Set(roots)
    for (const node of found) {
      for (const next of this.next(node)) if (admits(next)) found.add(next)
    }
    return found
  }

  /** The goals, and all that lead to them. */
  leadingTo(goals: Iterable<Node>): Set<Node> {
    return this.#backwards().reachedFrom(goals)
  }

  /** Each node after those that it leads to, except where they lead to it in turn. */
  inDependencyOrder(): Node[] {
    const ordered: Node[] = []
    const entered = new Set<Node>()
    const stack: { node?: Node; rest: Iterator<Node> }[] = [{ rest: this.#edges.keys() }]
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const next = top.rest.next()
      if (next.done) {
        if (top.node) ordered.push(top.node)
        stack.pop()
      } else if (!entered.has(next.value)) {
        entered.add(next.value)
        stack.push({ node: next.value, rest: this.next(next.value).values() })
      }
    }
    return ordered
  }

  /** Maps each node to one representative of its strongly connected component. */
  cycles(): Map<Node, Node> {
    // Kosaraju's algorithm.
    const leaders = new Map<Node, Node>()
    for (const leader of this.inDependencyOrder().reverse()) {
      if (leaders.has(leader)) continue
      const members = this.#backwards().reachedFrom([leader], (node) => !leaders.has(node))
      for (const member of members) leaders.set(member, leader)
    }
    return leaders
  }

  #backwards(): Graph<Node> {
    if (!this.#reversed) {
      const edges = new Map<Node, Node[]>([...this.#edges.keys()].map((node) => [node, []]))
      for (const [node, all] of this.#edges) {
        for (const next of all) edges.get(next)?.push(node)
      }
      this.#reversed = new Graph(edges)
    }
    return this.#reversed
  }
}
