import { loadInput } from "@routewright/core"
import { formatFiles } from "@routewright/typescript-codegen"
import { refusalOf } from "../diagnostics.ts"
import { UsageError } from "../errors.ts"
import { isServer, loadOptionsOf, type Target } from "../settings/target.ts"
import { didYouMean } from "../wording.ts"
import { membersOf, type Stub, servedBy, stubsFor } from "./stubs.ts"

/** Handlers to paste into an implementation: for those `named`, or else for all that the servers serve. */
export async function printedStubs(targets: readonly Target[], named: readonly string[]): Promise<string> {
  const servers = targets.filter(isServer)
  const all: Stub[] = []
  for (const target of servers.length > 0 ? servers : targets) {
    const { input, diagnostics } = await loadInput(target.input, loadOptionsOf(target))
    if (!input) throw refusalOf(diagnostics)
    all.push(
      ...stubsFor(input, named.length > 0 ? [...input.operations, ...input.webhooks] : servedBy(input)),
    )
  }
  const chosen = named.length > 0 ? named.map((name) => stubNamed(name, all)) : all
  const distinct = [...new Map(chosen.map((stub) => [stub.code, stub])).values()]

  // The formatter takes only whole programs, so the object around the members is cut off afterwards.
  const [file] = await formatFiles([
    { path: "stubs.ts", content: `export default {\n${membersOf(distinct)}\n}` },
  ])
  return file?.content.trimEnd().split("\n").slice(1, -1).join("\n") ?? ""
}

function stubNamed(name: string, stubs: readonly Stub[]): Stub {
  const stub =
    stubs.find(({ key }) => key === name) ??
    stubs.find(({ operation: { operationId, method, path } }) =>
      [operationId, `${method} ${path}`].includes(name),
    )
  if (stub) return stub
  const advice = didYouMean(
    name,
    stubs.map(({ key }) => key),
  )
  throw new UsageError(`There is no operation \`${name}\`.${advice || " Without names, all are printed."}`)
}
