import type { Group, Input, NamedSchema, Operation } from "@routewright/core"
import type { TypeScriptOptions } from "../options.ts"
import { camelCase, fileCase, identifier, identifierTail, pascalCase, upperFirst } from "./casing.ts"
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
  /** For operations and webhooks. */
  operation(operation: Operation): OperationNames
  group(group: Group): GroupNames
  /** What follows `t_` and `s_`. */
  model(schema: NamedSchema): string
  /** A free name for a model that the description does not name. It never displaces one that it does. */
  claimModel(wanted: string): string
}

// Global types that generated code mentions, which a type of the same name would hide.
const GLOBAL_TYPES = ["Array", "AsyncIterable", "Blob", "File", "Promise", "ReadableStream", "Record"]
const WINDOWS_DEVICES = /^(con|prn|aux|nul|com\d|lpt\d)$/i
// 60 characters of four bytes each still fit the 255 bytes of a file name.
const LONGEST_FILE_NAME = 60

/** Settles every name that comes from the description. `reserved` are the template's own type names. */
export function settleNames(
  input: Input,
  options: Pick<TypeScriptOptions, "filenameConvention">,
  reserved: readonly string[] = [],
): Names {
  const isAsWritten = (operation: Operation, key: string) => key === operation.operationId
  const operations = [...input.operations, ...input.webhooks]
  const keys = new Namespace().claimAll(operations, keyFor, isAsWritten)

  const groupTypes = new Namespace().claimAll(
    input.groups,
    (group) => identifier(pascalCase(group.name) || "Group"),
    () => false,
  )
  const groupFiles = new Namespace([], (name) => name.toLowerCase()).claimAll(
    input.groups,
    (group) => fileNameFor(group, options),
    (group, name) => name === group.name,
  )

  const ofGroups = [...groupTypes.values()].flatMap((name) => [`${name}Implementation`, `${name}Client`])
  const forbidden = new Set([...GLOBAL_TYPES, ...reserved, ...ofGroups])
  const typeNames = new Namespace(forbidden).claimAll(
    operations,
    (operation) => {
      const name = identifier(upperFirst(nameIn(keys, operation)))
      return forbidden.has(name) ? `${name}Operation` : name
    },
    (operation, name) => name === upperFirst(nameIn(keys, operation)),
  )

  const models = new Namespace()
  const modelNames = models.claimAll(
    input.schemas,
    (schema) => identifierTail(schema.name),
    (schema, name) => name === schema.name,
  )

  return {
    operation: (operation) => ({ key: nameIn(keys, operation), typeName: nameIn(typeNames, operation) }),
    group: (group) => ({ typeName: nameIn(groupTypes, group), fileName: nameIn(groupFiles, group) }),
    model: (schema) => nameIn(modelNames, schema),
    claimModel: (wanted) => models.claim(identifierTail(wanted)),
  }
}

function keyFor({ operationId, method, path }: Operation): string {
  return camelCase(operationId ?? "") || camelCase(`${method} ${path}`)
}

function fileNameFor(
  group: Group,
  { filenameConvention }: Pick<TypeScriptOptions, "filenameConvention">,
): string {
  const name = [...fileCase(group.name, filenameConvention)].slice(0, LONGEST_FILE_NAME).join("")
  return name === "" || WINDOWS_DEVICES.test(name) ? fileCase(`${name} group`, filenameConvention) : name
}

function nameIn<T>(names: ReadonlyMap<T, string>, item: T): string {
  const name = names.get(item)
  if (name === undefined) throw new Error("A name was asked for something that is not part of the input.")
  return name
}
