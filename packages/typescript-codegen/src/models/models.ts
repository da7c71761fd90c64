import type { GeneratedFile, Input, Schema } from "@routewright/core"
import type { Names } from "../names/settle-names.ts"
import type { TypeScriptOptions } from "../options.ts"
import { Constants } from "../schemas/constants.ts"
import type { Declaration, SchemaFile } from "../schemas/schema-builder.ts"
import { type SchemaContext, SchemaWriter } from "../schemas/schema-writer.ts"
import { SharedScalars } from "../schemas/shared-scalars.ts"
import { Imports } from "../syntax/imports.ts"
import { docComment, literal, propertyKey } from "../syntax/literals.ts"
import { Catalogue, type Variant } from "./catalogue.ts"
import type { Reading, Side } from "./reading.ts"
import { TypeWriter } from "./type-writer.ts"

export interface Role {
  /** A server fills defaults and closes enums; a client does neither. */
  readonly kind: "server" | "client"
  /** The runtime's package without its scope, such as `typescript-koa-runtime`. */
  readonly runtime: string
}

/** Types and schemas as source text for one file, whose imports it extends. */
export interface ModelScope {
  type(schema: Schema, side: Side): string
  schema(schema: Schema, side: Side): string
  /** The runtime's `schemaLibrary` for the chosen builder. */
  library(): string
}

/** The code for a description's schemas. Files come unformatted. */
export class Models {
  readonly #options: TypeScriptOptions
  readonly #role: Role
  readonly #readings: Record<Side, Reading>
  readonly #catalogue: Catalogue

  constructor(input: Input, names: Names, options: TypeScriptOptions, role: Role) {
    const isServer = role.kind === "server"
    const common = {
      keepsUnknownProperties: options.unknownProperties === "keep",
      hasOpenEnums: (options.enumExtensibility ?? (isServer ? "closed" : "open")) === "open",
      isOneOfLenient: options.lenientOneOf,
    }
    this.#options = options
    this.#role = role
    this.#readings = {
      request: { ...common, side: "request", fillsDefaults: isServer },
      response: { ...common, side: "response", fillsDefaults: false },
    }
    this.#catalogue = new Catalogue(input, names, isServer, options.extractInlineSchemas)
  }

  /** `root` leads from the file to the folder of `models.ts`. */
  scope(imports: Imports, root: "." | ".." = "."): ModelScope {
    const file = this.#schemaFile(imports)
    const syntax = this.#options.schemaBuilder.syntax(file)
    const constantFor = (schema: Schema, side: Side) => {
      const name = this.#constantName(schema, side)
      return name ? { name: imports.value(this.#module(root, "schemas"), name), isDirect: true } : undefined
    }
    return {
      type: (schema, side) =>
        this.#typeWriter(side, true, (name) => imports.type(this.#module(root, "models"), name)).mention(
          schema,
        ),
      schema: (schema, side) =>
        new SchemaWriter({
          file,
          syntax,
          reading: this.#readings[side],
          constantFor: (it) => constantFor(it, side),
          typeOf: () => undefined,
        }).mention(schema),
      library: () => file.helper("schemaLibrary"),
    }
  }

  modelsFile(): GeneratedFile {
    const variants = this.#catalogue.models.flatMap((model) => this.#catalogue.variantsOf(model))
    const statements = variants.map(({ name, model: { schema }, side }) => {
      const comment = docComment({
        description: schema.description ?? schema.title,
        deprecated: schema.deprecated,
      })
      const type = this.#typeWriter(side, true, () => {}).define(schema)
      return `${comment}export type t_${name} = ${type}\n${namedValues(`t_${name}`, schema)}`
    })
    return { path: "models.ts", content: statements.join("\n") || "export {}\n" }
  }

  schemasFile(): GeneratedFile {
    const imports = new Imports()
    const file = this.#schemaFile(imports)
    const syntax = this.#options.schemaBuilder.syntax(file)
    const constants = new Constants(this.#options.schemaBuilder.infersTypes)

    const scalars = new SharedScalars(this.#catalogue.schemaCount)

    const declare = ({ name, model, side }: Variant): Declaration => {
      const importType = (type: string) => imports.type(this.#module(".", "models"), type)
      const typeName = () => importType(`t_${name}`)
      const types = this.#options.schemaBuilder.infersTypes
        ? this.#typeWriter(side, false, importType)
        : undefined
      const context: SchemaContext = {
        file,
        syntax,
        scalars,
        reading: this.#readings[side],
        typeOf: (schema) => (schema === model.schema ? typeName() : types?.mention(schema)),
        constantFor: (schema) => {
          const constant = this.#constantName(schema, side)
          return constant ? { name: constant, isDirect: constants.canMention(constant) } : undefined
        },
      }
      const source = new SchemaWriter(context).define(model.schema)
      constants.add(`s_${name}`, source)
      return { name: `s_${name}`, source, typeName }
    }

    const declarations = this.#catalogue
      .inDependencyOrder()
      .filter((model) => model.hasSchemaName)
      .flatMap((model) => this.#catalogue.variantsOf(model))
      .filter((variant) => variant.side === "response" || this.#role.kind === "server")
      .map(declare)
    const body = declarations.length > 0 ? syntax.declare(declarations).join("\n\n") : "export {}"
    return { path: "schemas.ts", content: `${imports.render()}\n${scalars.statements()}${body}\n` }
  }

  #typeWriter(side: Side, isDocumented: boolean, use: (name: string) => void): TypeWriter {
    return new TypeWriter({
      reading: this.#readings[side],
      top: this.#options.allowAny ? "any" : "unknown",
      isDocumented,
      receivesUploads: this.#role.kind === "server",
      nameOf: (schema) => {
        const model = this.#catalogue.modelFor(schema)
        return model && `t_${this.#catalogue.nameOf(model, side)}`
      },
      use,
    })
  }

  #constantName(schema: Schema, side: Side): string | undefined {
    const model = this.#catalogue.modelFor(schema)
    return model?.hasSchemaName ? `s_${this.#catalogue.nameOf(model, side)}` : undefined
  }

  #schemaFile(imports: Imports): SchemaFile {
    const { runtimePrefix, schemaBuilder } = this.#options
    return {
      imports,
      helper: (name) => imports.value(`${runtimePrefix}${this.#role.runtime}/${schemaBuilder.name}`, name),
    }
  }

  #module(root: string, name: string): string {
    return `${root}/${name}${this.#options.importExtension}`
  }
}

/** As with an `enum`, the type's name also names an object of its values. */
function namedValues(name: string, schema: Schema): string {
  if (schema.kind !== "enum" || !schema.names) return ""
  const entries = [...schema.names].map(([key, value]) => `${propertyKey(key)}: ${literal(value)}`)
  return `\nexport const ${name} = {\n${entries.join(",\n")}\n} as const\n`
}
