import type { GeneratedFile, Input, Schema } from "@routewright/core"
import type { Names } from "../names/settle-names.ts"
import type { TypeMapping, TypeScriptOptions } from "../options.ts"
import { SchemaWriter } from "../schemas/schema-writer.ts"
import type { Imports } from "../syntax/imports.ts"
import { Catalogue } from "./catalogue/catalogue.ts"
import type { Variant } from "./catalogue/model.ts"
import { Layout } from "./files/layout.ts"
import { schemaFiles } from "./files/schema-files.ts"
import { type Plan, type Role, Scope } from "./files/scope.ts"
import { typeFiles } from "./files/type-files.ts"
import { Mappings } from "./mappings.ts"
import type { Reading, View } from "./reading.ts"

/** Types and schemas as source text for one file, whose imports it extends. */
export interface ModelScope {
  type(schema: Schema, view: View): string
  schema(schema: Schema, view: View): string
  /** The runtime's `schemaLibrary` for the chosen builder. */
  library(): string
}

/** The code for a description's schemas. Files come unformatted. */
export class Models {
  readonly #plan: Plan
  readonly #mappings: Mappings
  readonly #holdsMapping: (schema: Schema) => boolean
  readonly #mentioned = new Set<Variant>()

  constructor(input: Input, names: Names, options: TypeScriptOptions, role: Role) {
    const isServer = role.kind === "server"
    const catalogue = new Catalogue(input, names, {
      fillsDefaults: isServer,
      extractsInline: options.extractInlineSchemas,
      bodySide: role.speaksForApi ? "response" : "request",
    })
    const mappings = new Mappings(input, options.typeMappings, role.keepsText)
    const searchMappings = catalogue.search((it) => mappings.of(it) !== undefined)
    this.#mappings = mappings
    this.#holdsMapping = (schema) => !mappings.isEmpty && searchMappings(schema)

    const common = {
      keepsUnknownProperties: options.unknownProperties === "keep",
      hasOpenEnums: (options.enumExtensibility ?? (isServer ? "closed" : "open")) === "open",
      isOneOfLenient: options.lenientOneOf,
      mappings,
      holdsMapping: this.#holdsMapping,
      holdsOpenEnum: catalogue.search((it) => it.kind === "enum" && it.extensibility === "open"),
    }
    const readings: Record<View, Reading> = {
      request: { ...common, side: "request", fillsDefaults: isServer },
      patch: { ...common, side: "request", fillsDefaults: false },
      response: { ...common, side: "response", fillsDefaults: false },
    }
    this.#plan = {
      options,
      role,
      readings,
      catalogue,
      layout: new Layout(catalogue, options, role.spreadsModels === true),
    }
  }

  /** What the program holds in place of this schema's value, if anything. */
  mappingOf(schema: Schema): TypeMapping | undefined {
    return this.#mappings.through(schema)
  }

  /** Whether a value at any depth is mapped. */
  holdsMapping(schema: Schema): boolean {
    return this.#holdsMapping(schema)
  }

  /** `root` leads from the file to the folder of `models.ts`. */
  scope(imports: Imports, root: "." | ".." = "."): ModelScope {
    const scope = new Scope(this.#plan, imports, root)
    const mention = (variant: Variant) => {
      this.#mentioned.add(variant)
      return true
    }
    return {
      type: remembering((view) => scope.typeWriter(view, true)),
      schema: remembering((view) => new SchemaWriter(scope.schemaContext(view, mention))),
      library: () => scope.file.helper("schemaLibrary"),
    }
  }

  /**
   * The files of types and of schemas. Ask for them last, since they have what the scopes have mentioned. `all`
   * adds every other schema of a server, or of a client's responses.
   */
  *files({ schemas }: { readonly schemas: "all" | "mentioned" }): Generator<GeneratedFile> {
    yield* typeFiles(this.#plan)
    if (schemas === "all" || this.#mentioned.size > 0) yield* this.#schemaFiles(schemas)
  }

  /** For a role without `spreadsModels`, whose types take one file. */
  modelsFile(): GeneratedFile {
    return onlyOf(typeFiles(this.#plan))
  }

  /** For a role without `spreadsModels`, whose schemas take one file. */
  schemasFile(): GeneratedFile {
    return onlyOf(this.#schemaFiles("all"))
  }

  #schemaFiles(which: "all" | "mentioned"): Iterable<GeneratedFile> {
    const plan = this.#plan
    const { catalogue, role } = plan
    if (which === "all" && role.kind === "server") return schemaFiles(plan, () => true)
    const ofResponses = catalogue.models
      .flatMap((model) => catalogue.variantsOf(model))
      .filter((variant) => which === "all" && variant.view === "response")
    const wanted = new Set([...ofResponses, ...this.#mentioned])
    for (const { model, view } of wanted) {
      for (const next of catalogue.mentions.next(model)) wanted.add(catalogue.variantOf(next, view))
    }
    return schemaFiles(plan, (variant) => wanted.has(variant))
  }
}

/** Operations share most of their responses and parameters, so each is written once. */
function remembering(
  createWriter: (view: View) => { mention(schema: Schema): string },
): (schema: Schema, view: View) => string {
  const start = (view: View) => ({ writer: createWriter(view), written: new Map<Schema, string>() })
  const views = { request: start("request"), patch: start("patch"), response: start("response") }
  return (schema, view) => {
    const { writer, written } = views[view]
    const source = written.get(schema) ?? writer.mention(schema)
    written.set(schema, source)
    return source
  }
}

function onlyOf([file, other]: Iterable<GeneratedFile>): GeneratedFile {
  if (!file || other) throw new Error("With `spreadsModels`, a template gets the models from `files()`.")
  return file
}
