import {
  type GeneratedFile,
  type Input,
  type Operation,
  reachableFrom,
  schemasOf,
  withCallbacks,
} from "@routewright/core"
import {
  block,
  createProject,
  inline,
  Module,
  type TypeMapping,
  xmlFiles,
} from "@routewright/typescript-codegen"
import { descriptorOf } from "./descriptor.ts"
import { inputDeclarations } from "./input-type.ts"
import { inputParameter, signatureOf } from "./method.ts"
import { securityDeclarations, securityMembers, securityOption } from "./options.ts"
import type { ClientModule, ClientProject } from "./project.ts"
import { resultDeclaration } from "./result-type.ts"
import { TRAITS } from "./traits.ts"

const FOLDER = "senders"

/**
 * Senders act for the API, so they close the enums that its clients leave open. They therefore get their own
 * models, which also keeps the client free of a schema library.
 */
export function* senderFiles({ input, options, names }: ClientProject): Generator<GeneratedFile> {
  const parents = [...input.operations, ...input.webhooks]
  const callbacks = withCallbacks(parents).slice(parents.length)
  const asSender = (operation: Operation): Operation => ({
    ...operation,
    operationId: operation.operationId ?? names.operation(operation).key,
    callbacks: [],
    servers: [],
  })
  const ofWebhooks = input.webhooks.map(asSender)
  const operations = [...ofWebhooks, ...callbacks.map(asSender)]
  if (operations.length === 0) return

  const used = reachableFrom(operations.flatMap(schemasOf))
  const schemas = input.schemas.filter((schema) => used.has(schema))
  const own: Input = { ...input, operations, webhooks: [], groups: [], schemas }
  const typeMappings = Object.entries(options.typeMappings ?? {}).map(([key, it]) => [key, fromFolder(it)])
  const project = createProject(
    own,
    {
      ...options,
      enumExtensibility: options.enumExtensibility ?? "closed",
      enableRuntimeResponseValidation: true,
      emitSchemas: false,
      typeMappings: Object.fromEntries(typeMappings),
    },
    { ...TRAITS, speaksForApi: true },
    [],
  )
  const index = indexFile(new Module(project, "index"), new Set(ofWebhooks))
  for (const file of [index, ...xmlFiles(project), ...project.models.files({ schemas: "mentioned" })]) {
    yield { ...file, path: `${FOLDER}/${file.path}` }
  }
}

function indexFile(module: ClientModule, webhooks: ReadonlySet<Operation>): GeneratedFile {
  const { operations, omitsNulls } = module.project.input
  const methods = operations.flatMap((it) => signaturesOf(module, it, webhooks.has(it)))
  const maySign = operations.some(requiresHeader)
  const api = inline([
    "operations",
    ...securityMembers(module, operations, "index"),
    module.models.library(),
    omitsNulls && "omitsNulls: true",
  ])
  const descriptors = operations.map((operation) => descriptorOf(module, operation, { isSender: true }))
  const members = block([securityOption(module.project)])
  return module.toFile([
    ...securityDeclarations(module),
    `export interface SenderOptions extends ${module.runtimeType("CommonSenderOptions")} ${members}`,
    ...operations.flatMap((it) => [
      ...inputDeclarations(module, it, "response"),
      resultDeclaration(module, it),
    ]),
    `/** Each takes the URL to send to. A callback's can be worked out from the request that asked for it. */
    export interface Senders${maySign ? "<Signature = object>" : ""} {\n${methods.join("\n")}\n}`,
    `const operations: ${module.runtimeType("Operations")} = ${block(descriptors)}`,
    `export function createSenders${maySign ? signing(module) : "(options: SenderOptions): Senders"} {
      return ${module.runtimeValue("buildSenders")}(${api}, options)
    }`,
  ])
}

/** `createSenders`, where it learns from `sign` which headers the calls need not give. */
function signing(module: ClientModule): string {
  const options = `Omit<SenderOptions, "sign"> & { sign?: ${module.runtimeType("Sign")}<Signature> | undefined }`
  return `<Signature extends Readonly<Record<string, string>> = Record<never, string>>(options: ${options}): Senders<Signature>`
}

function signaturesOf(module: ClientModule, operation: Operation, isWebhook: boolean): string[] {
  const to = `to: string | URL${isWebhook ? "" : ` | ${module.runtimeType("CallbackSource")}`}`
  const options = module.runtimeType("SendOptions")
  if (!requiresHeader(operation))
    return [signatureOf(module, operation, [to, inputParameter(module, operation), `options?: ${options}`])]
  const input = (signature: string) =>
    `input: ${module.runtimeType("SignedBy")}<${module.project.names.operation(operation).typeName}Input, ${signature}>`
  return [
    signatureOf(module, operation, [
      to,
      input("Record<string, string>"),
      `options: ${options} & { sign: ${module.runtimeType("Sign")} }`,
    ]),
    signatureOf(module, operation, [to, input("Signature"), `options?: ${options}`]),
  ]
}

function requiresHeader({ parameters }: Operation): boolean {
  return parameters.some((it) => it.in === "header" && it.required)
}

function fromFolder(mapping: TypeMapping): TypeMapping {
  if (typeof mapping === "string" || !mapping.module.startsWith(".")) return mapping
  return { ...mapping, module: `../${mapping.module.replace(/^\.\//, "")}` }
}
