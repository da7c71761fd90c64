import type { Input, Operation } from "../input/model.ts"
import { methodAndPathOf, writtenPathsOf } from "../input/paths.ts"
import type { Renames } from "../options.ts"
import type { OptionFaults } from "./option-faults.ts"

/** `whole` is the input before filtering, so that renaming something that is filtered out is not an error. */
export function applyRenames(input: Input, whole: Input, renames: Renames, faults: OptionFaults): Input {
  const schemaNames = new Map(Object.entries(renames.schemas ?? {}))
  const operationNames = new Map(Object.entries(renames.operations ?? {}))
  if (schemaNames.size + operationNames.size === 0) return input
  const known = [...whole.operations, ...whole.webhooks].flatMap(namesOf)
  faults.expectKnown(
    "rename",
    "schema",
    [...schemaNames.keys()],
    new Set(whole.schemas.map(({ name }) => name)),
  )
  faults.expectKnown("rename", "operation", [...operationNames.keys()], new Set(known))

  const idOf = (it: Operation) =>
    namesOf(it)
      .map((name) => operationNames.get(name))
      .find((name) => name !== undefined) ?? it.operationId
  const renamed = (it: Operation): Operation => ({ ...it, operationId: idOf(it) })
  const all = [...input.operations, ...input.webhooks]
  expectDistinct(
    "operation",
    all.map((it) => [it.operationId ?? methodAndPathOf(it), idOf(it)]),
    faults,
  )
  expectDistinct(
    "schema",
    input.schemas.map(({ name }) => [name, schemaNames.get(name) ?? name]),
    faults,
  )

  // References hold the named schema itself, so it changes in place.
  for (const schema of input.schemas)
    Object.assign(schema, { name: schemaNames.get(schema.name) ?? schema.name })
  return { ...input, operations: input.operations.map(renamed), webhooks: input.webhooks.map(renamed) }
}

/** What `rename` may call an operation, the most specific first. */
function namesOf(operation: Operation): string[] {
  const { method, operationId } = operation
  return [
    ...writtenPathsOf(operation)
      .reverse()
      .map((path) => methodAndPathOf({ method, path })),
    ...(operationId ? [operationId] : []),
  ]
}

function expectDistinct(
  what: string,
  names: [old: string, now: string | undefined][],
  faults: OptionFaults,
): void {
  const owners = new Map<string, string>()
  for (const [old, now] of names) {
    if (now === undefined) continue
    const owner = owners.get(now) ?? old
    owners.set(now, owner)
    if (owner === old) continue
    const message = `After \`rename\`, the ${what}s \`${owner}\` and \`${old}\` are both named \`${now}\`.`
    faults.error("rename-conflict", message, "Choose a name that is free.")
  }
}
