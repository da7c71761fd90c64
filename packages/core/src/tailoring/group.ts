import type { Group, Operation } from "../input/model.ts"
import type { GroupingStrategy } from "../options.ts"

/** The group of an operation that has no tag, or whose path is `/`. */
const UNGROUPED = "default"

/** Groups come in the order of their first operations. */
export function groupOperations(operations: readonly Operation[], strategy: GroupingStrategy): Group[] {
  if (strategy === "none") return []
  const groups = new Map<string, { name: string; operations: Operation[] }>()
  for (const operation of operations) {
    const candidates = strategy === "first-tag" ? operation.tags : operation.path.split("/")
    const name = candidates.find((it) => it.trim() !== "") ?? UNGROUPED
    const group = groups.get(name) ?? { name, operations: [] }
    group.operations.push(operation)
    groups.set(name, group)
  }
  return [...groups.values()]
}
