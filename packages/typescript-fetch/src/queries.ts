import {
  dereference,
  type GeneratedFile,
  type Operation,
  type Parameter,
  parameterParts,
} from "@routewright/core"
import {
  block,
  docComment,
  inline,
  literal,
  type Member,
  Module,
  member,
  parametersSchema,
  propertyKey,
} from "@routewright/typescript-codegen"
import { isSequence } from "@routewright/typescript-common-runtime/wire"
import type { Tables } from "./conversions/tables.ts"
import { preferredFirst } from "./input-type.ts"
import { methodNameOf } from "./method.ts"
import type { ClientModule, ClientProject } from "./project.ts"

const READING_METHODS = ["GET", "HEAD", "OPTIONS", "QUERY"]

/** Parameters that descriptions often have in place of a security scheme. */
const CREDENTIAL = /^((proxy-)?authorization|cookie|(x-)?(api[-_]?key|(access|auth)[-_]?token))$/i

/** `queries.ts`: the options of a query or a mutation for each operation. */
export function queriesFile(project: ClientProject, tables: Tables): GeneratedFile {
  const module = new Module(project, "queries")
  const type = (name: string) => module.runtimeType(name, "queries")
  const client = module.typeFrom("client", "Client")
  const operations = project.input.operations.filter((it) => writes(it) || !isStream(it))
  const members = operations.map((operation) => {
    const name = methodNameOf(project, operation)
    return `${docComment(operation)}${propertyKey(name)}: ${type(writes(operation) ? "Mutation" : "Query")}<${client}[${literal(name)}]>`
  })
  const descriptors = operations.map((it) =>
    member(methodNameOf(project, it), descriptorOf(module, tables, it)),
  )
  const tags = [...new Set(operations.flatMap((it) => (writes(it) ? [] : it.tags)))]
  return module.toFile([
    `/** Options for TanStack Query: of a query where an operation reads, and of a mutation where it writes. */
    export interface Queries {\n${members.join("\n")}\n}`,
    `const operations: ${type("QueryDescriptors")} = ${block(descriptors)}`,
    `export function createQueries(client: ${client}, options?: ${type("QueriesOptions")}): Queries {
      return ${module.runtimeValue("buildQueries", "queries")}(operations, client, options)
    }`,
    ...(tags.length > 0
      ? [
          `export type Tag = ${tags.map((it) => literal(it)).join(" | ")}`,
          `/** A filter for \`invalidateQueries\`, which matches the queries of all operations with a tag. */
          export const taggedWith = /* @__PURE__ */ ${module.runtimeValue("buildTagFilter", "queries")}<Tag>(operations)`,
        ]
      : []),
  ])
}

function writes({ method }: Operation): boolean {
  return !READING_METHODS.includes(method)
}

/** A stream can be read only once, so it is of no use in a cache. */
function isStream({ responses }: Operation): boolean {
  const content = responses.filter((it) => it.status.startsWith("2")).flatMap((it) => it.content)
  return content.length > 0 && content.every((it) => isSequence(it.kind))
}

function descriptorOf(module: ClientModule, tables: Tables, operation: Operation): string {
  if (writes(operation)) return "{ writes: true }"
  const secrets = parameterParts(operation).map(([part, parameters]) => {
    const names = parameters.filter((it) => isSecret(module.project, it)).map((it) => it.name)
    return member(part, names.length > 0 && literal(names))
  })
  const { tags } = operation
  return (
    inline([
      member("tags", tags.length > 0 && literal(tags)),
      member("secrets", inline(secrets)),
      encodeMember(module, tables, operation),
    ]) ?? "{}"
  )
}

function isSecret({ input }: ClientProject, { name, in: place, schema }: Parameter): boolean {
  const isKey = input.securitySchemes.some(
    (it) => it.type === "apiKey" && it.in === place && it.parameter.toLowerCase() === name.toLowerCase(),
  )
  return (
    place !== "path" && (isKey || CREDENTIAL.test(name) || dereference(schema).declaredFormat === "password")
  )
}

/** Only codec values need encoding for a key: a Date and a bigint already have a text form. */
function encodeMember(module: ClientModule, tables: Tables, operation: Operation): Member {
  const [body] = operation.body ? preferredFirst(module.project, operation.body) : []
  const parts = [
    ...parameterParts(operation).map(([part, parameters]) => [part, parametersSchema(parameters)] as const),
    ...(body ? [["body", body.schema] as const] : []),
  ].filter(([, schema]) => tables.holdsCodec(schema))
  const table = inline(parts.map(([part, schema]) => member(part, tables.of(module, schema, "request"))))
  return member(
    "encode",
    table && `(input) => ${module.runtimeValue("convert", "conversions")}(input, ${table})`,
  )
}
