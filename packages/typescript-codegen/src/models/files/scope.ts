import type { Schema } from "@routewright/core"
import type { CodeOptions } from "../../options.ts"
import type { SchemaFile, SchemaSyntax } from "../../schemas/schema-builder.ts"
import type { SchemaContext } from "../../schemas/writer.ts"
import type { Imports } from "../../syntax/imports.ts"
import { TypeWriter } from "../../types/type-writer.ts"
import type { Catalogue } from "../catalogue/catalogue.ts"
import type { Variant } from "../catalogue/model.ts"
import type { Decisions } from "../decisions.ts"
import type { Codec } from "../mappings.ts"
import type { ByView, ModelView } from "../views.ts"
import type { Layout } from "./layout.ts"

export interface TemplateTraits {
  /** A server fills defaults and closes enums; a client does neither. */
  readonly kind: "server" | "client"
  /** The runtime's package without its scope, such as `typescript-koa-runtime`. */
  readonly runtime: string
  /**
   * The template writes all of `Models.files`, so types and schemas may each be spread over several files.
   */
  readonly spreadsModels?: boolean
  /** A mapping to bigint does not apply to strings, so they need not be digits. */
  readonly keepsText?: boolean
  /** For webhook senders: the API sends these requests, so their bodies follow the rules of responses. */
  readonly speaksForApi?: boolean
}

/** What is settled about the models before any is written. */
export interface Plan {
  readonly options: CodeOptions
  readonly traits: TemplateTraits
  /** For the generated schemas. */
  readonly schemaDecisions: ByView<Decisions>
  /**
   * For the generated types. The two differ only in that schemas for forms close enums which the types leave
   * open.
   */
  readonly typeDecisions: ByView<Decisions>
  readonly catalogue: Catalogue
  readonly layout: Layout
}

/** How one file mentions models and codecs. Each mention extends its imports. */
export class Scope {
  readonly syntax: SchemaSyntax
  readonly file: SchemaFile
  readonly #plan: Plan
  readonly #imports: Imports
  readonly #root: string
  readonly #module: string | undefined
  readonly #specifiers = new Map<string, string>()

  /** `root` leads to the output folder. `module` is given for a file that declares models itself. */
  constructor(plan: Plan, imports: Imports, root: "." | "..", module?: string) {
    const { runtimePrefix, schemaBuilder } = plan.options
    const helpers = `${runtimePrefix}${plan.traits.runtime}/${schemaBuilder.name}`
    this.#plan = plan
    this.#imports = imports
    this.#root = root
    this.#module = module
    this.file = {
      imports,
      helper: (name) => imports.value(helpers, name),
      isOneOfMany: module?.includes("/") === true,
    }
    this.syntax = schemaBuilder.syntax(this.file)
  }

  typeWriter(view: ModelView, isDocumented: boolean): TypeWriter {
    const { typeDecisions, options, traits } = this.#plan
    return new TypeWriter({
      decisions: typeDecisions[view],
      top: options.allowAny ? "any" : "unknown",
      isDocumented,
      receivesUploads: traits.kind === "server",
      variantFor: (schema) => this.#variantFor(schema, view),
      importType: (variant) => this.typeName(variant),
      importCodec: (codec) => this.#imports.type(this.#moduleOf(codec), codec.export, codec.name),
    })
  }

  /** `isDirect` says whether a constant can be used without `lazy`. */
  schemaContext(view: ModelView, isDirect: (variant: Variant) => boolean): SchemaContext {
    return {
      file: this.file,
      syntax: this.syntax,
      decisions: this.#plan.schemaDecisions[view],
      constantFor: (schema) => {
        const variant = this.#variantFor(schema, view)
        if (!variant?.model.hasSchemaName) return undefined
        return { source: () => this.#constant(variant), isDirect: isDirect(variant) }
      },
      importCodec: (codec) => this.codecName(codec),
      typeOf: () => undefined,
      asWritten: () => this.schemaContext("asWritten", isDirect),
    }
  }

  codecName(codec: Codec): string {
    return this.#imports.value(this.#moduleOf(codec), codec.export, codec.name)
  }

  typeName({ name, model }: Variant): string {
    // Types are imported from the index: one import reads better than many, and types cost nothing to load.
    const { layout } = this.#plan
    const module = this.#module?.startsWith("models/") ? layout.typesOf(model) : layout.typesIndexOf(model)
    return module === this.#module ? `t_${name}` : this.#imports.type(this.specifierOf(module), `t_${name}`)
  }

  specifierOf(module: string): string {
    let specifier = this.#specifiers.get(module)
    if (specifier === undefined) {
      const folder = this.#module?.replace(/[^/]*$/, "")
      const path = folder && module.startsWith(folder) ? `./${module.slice(folder.length)}` : undefined
      specifier = `${path ?? `${this.#root}/${module}`}${this.#plan.options.importExtension}`
      this.#specifiers.set(module, specifier)
    }
    return specifier
  }

  #constant({ name, model }: Variant): string {
    const { module, isLazy } = this.#plan.layout.homeOf(model)
    if (module !== this.#module) this.#imports.value(this.specifierOf(module), `s_${name}`)
    return isLazy ? `s_${name}()` : `s_${name}`
  }

  #variantFor(schema: Schema, view: ModelView): Variant | undefined {
    const model = this.#plan.catalogue.modelFor(schema)
    return model && this.#plan.catalogue.variantOf(model, view)
  }

  #moduleOf({ module }: Codec): string {
    return this.#root === ".." && module.startsWith(".") ? `../${module.replace(/^\.\//, "")}` : module
  }
}

/** The scope of a file that declares models. */
export function scopeOf(plan: Plan, module: string, imports: Imports): Scope {
  return new Scope(plan, imports, module.includes("/") ? ".." : ".", module)
}

/** An index of other modules. */
export function reexports(plan: Plan, modules: Iterable<string>): string {
  return [...modules].map((it) => `export * from "./${it}${plan.options.importExtension}"\n`).join("")
}

export function groupedBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  for (const item of items) {
    const group = groups.get(keyOf(item))
    if (group) group.push(item)
    else groups.set(keyOf(item), [item])
  }
  return groups
}
