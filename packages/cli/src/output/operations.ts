import path from "node:path"
import { readText } from "../files.ts"
import type { Change, Output } from "./plan.ts"

/** Each as `GET /pets (listPets)`. */
export interface OperationChanges {
  readonly added: readonly string[]
  readonly removed: readonly string[]
}

/**
 * Matches the start of an operation's descriptor. The old generated code is the only record of the last run.
 */
const DESCRIPTOR =
  /^ {2}"?([^\s"]+)"?: \{\s*(?:operationId:\s*\S.*?,\s*)?method: "([^"\n]+)",\s*path:\s*"(.*?)"[,\s]/gm

/**
 * Call it before the changes are written, since it reads the old files. An output's first run reports
 * nothing.
 */
export function operationChanges(outputs: readonly Output[], changes: readonly Change[]): OperationChanges {
  const created = new Set(changes.flatMap(({ kind, file }) => (kind === "create" ? file : [])))
  const added = new Set<string>()
  const removed = new Set<string>()
  for (const { folder, files } of outputs) {
    if (files.every((it) => created.has(path.join(folder, it.path)))) continue
    const own = changes.filter(({ file }) => file.startsWith(folder + path.sep) && file.endsWith(".ts"))
    const before = operationsIn(own.flatMap((it) => (it.kind === "create" ? [] : readText(it.file))))
    const after = operationsIn(own.flatMap((it) => (it.kind === "remove" ? [] : it.content)))
    for (const operation of after) if (!before.has(operation)) added.add(operation)
    for (const operation of before) if (!after.has(operation)) removed.add(operation)
  }
  return { added: [...added], removed: [...removed] }
}

/** The handler's name in a line such as `GET /pets (listPets)`. */
export function keyIn(operation: string): string {
  return operation.slice(operation.lastIndexOf("(") + 1, -1)
}

function operationsIn(texts: readonly string[]): Set<string> {
  const descriptors = texts.flatMap((text) => [...text.matchAll(DESCRIPTOR)])
  return new Set(descriptors.map(([, name, method, route]) => `${method} ${route} (${name})`))
}
