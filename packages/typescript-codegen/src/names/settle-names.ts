import type { Group, Input, NamedSchema, Operation } from "@routewright/core"
import type { CodeOptions } from "../options.ts"
import { camelCase, identifier, identifierTail, pascalCase, upperFirst } from "./casing.ts"
import { claimFileNames } from "./file-names.ts"
import { Namespace } from "./namespace.ts"

export interface OperationNames {
  /** The key of its handler or client method. It need not be an identifier. */
  readonly key: string
  /** An identifier with a capital, such as `CreateList`. */
  readonly typeName: string
}

export interface GroupNames {
  /** Fit to begin an identifier, such as `Pets`. */
  readonly typeName: string
  /** Without extension; unique also on a disk that ignores case. */
  readonly fileName: string
}

export interface Names {
  /** For operations, webhooks and the operations of callbacks. */
  operation(operation: Operation): OperationNames
  /** A free name for a further type of an operation, such as `GetPetQuery`. It is the same on every call. */
  typeFor(operation: Operation, suffix: string): string
  group(group: Group): GroupNames
  /** What follows `t_` and `s_`. */
  model(schema: NamedSchema): string
  /** A free name for a model that the description does not name. It never displaces one that it does. */
  claimModel(wanted: string): string
}

// Global types that generated code mentions, which a type of the same name would hide.
const GLOBAL_TYPES = ["Array", "AsyncIterable", "Blob", "File", "Promise", "ReadableStream", "Record"]
// Global types that only mapped values need. Without mappings, an operation may have these names.
const MAPPED_TYPES = ["Date", "ReturnType"]

/** Settles every name that comes from the description. `reserved` are the template's own type names. */
export function settleNames(
  input: Input,
  options: Pick<CodeOptions, "filenameConvention" | "typeMappings">,
  reserved: readonly string[] = [],
): Names {
  const isAsWritten = (operation: Operation, key: string) => key === operation.operationId
  const operations = [...input.operations, ...input.webhooks]
  const keySpace = new Namespace()
  const keys = keySpace.claimAll(operations, keyFor, isAsWritten)

  const groupTypes = new Namespace().claimAll(
    input.groups,
    (group) => identifier(pascalCase(group.name) || "Group"),
    () => false,
  )
  const groupFiles = claimFileNames(input.groups, options, "group")

  const ofGroups = [...groupTypes.values()].flatMap((name) => [`${name}Implementation`, `${name}Client`])
  const ofMappings = Object.keys(options.typeMappings ?? {}).length > 0 ? MAPPED_TYPES : []
  const forbidden = new Set([...GLOBAL_TYPES, ...ofMappings, ...reserved, ...ofGroups])
  const types = new Namespace(forbidden)
  const typeNameFor = (operation: Operation) => {
    const name = identifier(upperFirst(nameIn(keys, operation)))
    return forbidden.has(name) ? `${name}Operation` : name
  }
  const typeNames = types.claimAll(
    operations,
    typeNameFor,
    (operation, name) => name === upperFirst(nameIn(keys, operation)),
  )

  /**
   * Only senders need these names, so they are settled last. The loop also visits the operations that it
   * adds.
   */
  function settleCallbacks(): void {
    for (const [parent, parentKey] of keys) {
      for (const callback of parent.callbacks) {
        for (const operation of callback.operations.filter((it) => !keys.has(it))) {
          const wish = camelCase(operation.operationId ?? "") || `${parentKey}${pascalCase(callback.name)}`
          keys.set(operation, keySpace.claim(wish))
          typeNames.set(operation, types.claim(typeNameFor(operation)))
        }
      }
    }
  }
  function namesOf(operation: Operation): OperationNames {
    if (!keys.has(operation)) settleCallbacks()
    return { key: nameIn(keys, operation), typeName: nameIn(typeNames, operation) }
  }
  const furtherTypes = new Map<string, string>()

  const models = new Namespace()
  const modelNames = models.claimAll(
    input.schemas,
    (schema) => identifierTail(schema.name),
    (schema, name) => name === schema.name,
  )

  return {
    operation: namesOf,
    typeFor(operation, suffix) {
      const owner = namesOf(operation).typeName
      const name = furtherTypes.get(`${owner} ${suffix}`) ?? types.claim(`${owner}${suffix}`)
      furtherTypes.set(`${owner} ${suffix}`, name)
      return name
    },
    group: (group) => ({ typeName: nameIn(groupTypes, group), fileName: nameIn(groupFiles, group) }),
    model: (schema) => nameIn(modelNames, schema),
    claimModel: (wanted) => models.claim(identifierTail(wanted)),
  }
}

function keyFor({ operationId, method, path }: Operation): string {
  return camelCase(operationId ?? "") || camelCase(`${method} ${path}`)
}

function nameIn<T>(names: ReadonlyMap<T, string>, item: T): string {
  const name = names.get(item)
  if (name === undefined) throw new Error("A name was asked for something that is not part of the input.")
  return name
}
