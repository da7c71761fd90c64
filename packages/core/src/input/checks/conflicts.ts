import type { Reporter } from "../../diagnostics/reporter.ts"
import { type Located, within } from "../../location.ts"
import { field, itemsOf, textOf } from "../../values.ts"
import type { Operation } from "../model.ts"
import { anonymousPathOf, methodAndPathOf } from "../paths.ts"

/** Pairs each item with the first earlier one that has the same key. */
function repeats<T>(items: Iterable<T>, keyOf: (item: T) => string | undefined): [item: T, first: T][] {
  const firsts = new Map<string, T>()
  const pairs: [T, T][] = []
  for (const item of items) {
    const key = keyOf(item)
    if (key === undefined) continue
    const first = firsts.get(key)
    if (first === undefined) firsts.set(key, item)
    else pairs.push([item, first])
  }
  return pairs
}

export function checkOperationIds(operations: readonly Operation[], reporter: Reporter): void {
  for (const [operation, first] of repeats(operations, (it) => it.operationId)) {
    reporter.invalid({
      code: "duplicate-operation-id",
      message: `${methodAndPathOf(operation)} has the operationId \`${operation.operationId}\`, as ${methodAndPathOf(first)} does.`,
      advice: "Give each operation an id of its own.",
      location: within(operation.location, "operationId"),
      related: [within(first.location, "operationId")],
    })
  }
}

export function checkRoutes(operations: readonly Operation[], reporter: Reporter): void {
  const shadowed = repeats(operations, (it) => `${it.method} ${anonymousPathOf(it)}`)
  for (const [operation, first] of shadowed) {
    reporter.invalid({
      code: "unreachable-operation",
      message: `No request can reach this operation: ${methodAndPathOf(first)} takes them all.`,
      advice: "Merge the two, or give them different paths.",
      location: operation.location,
      related: [first.location],
    })
  }
  const reported = new Set(shadowed.map(([{ path }]) => path))
  for (const [operation, first] of repeats(operations, anonymousPathOf)) {
    if (operation.path === first.path || reported.has(operation.path)) continue
    reported.add(operation.path)
    reporter.invalid({
      code: "identical-paths",
      message: `\`${operation.path}\` and \`${first.path}\` differ only in the names of their variables.`,
      advice: "Both are served. To follow the specification, make them one path.",
      location: operation.location,
      related: [first.location],
    })
  }
}

export function checkTags(root: Located, reporter: Reporter): void {
  const names = itemsOf(field(root, "tags")).map((tag) => field(tag, "name"))
  for (const [{ value, location }, first] of repeats(names, (name) => textOf(name.value))) {
    const message = `The tag \`${value}\` is declared twice.`
    reporter.invalid({ code: "duplicate-tag", message, location, related: [first.location] })
  }
}
