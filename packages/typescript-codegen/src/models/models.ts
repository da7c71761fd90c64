import type {
  EnumSchema,
  GeneratedFile,
  Input,
  Operation,
  Policy,
  Schema,
  Side,
  TaggedSchema,
  UnionSchema,
} from "@routewright/core"
import type { Names } from "../names/settle-names.ts"
import type { ModelOptions, TypeMapping } from "../options.ts"
import { SchemaWriter } from "../schemas/schema-writer.ts"
import type { Imports } from "../syntax/imports.ts"
import { Catalogue } from "./catalogue/catalogue.ts"
import type { Variant } from "./catalogue/model.ts"
import { Layout } from "./files/layout.ts"
import { schemaFiles } from "./files/schema-files.ts"
import { type Plan, Scope, type TemplateTraits } from "./files/scope.ts"
import { typeFiles } from "./files/type-files.ts"
import { Mappings } from "./mappings.ts"
import { type ByView, type ModelView, mapViews, policiesOf, type View } from "./views.ts"

/** Types and schemas as source text for one file, whose imports it extends. */
export interface ModelScope {
  type(schema: Schema, view: ModelView): string
  schema(schema: Schema, view: ModelView): string
  /** The codec that a schema is mapped with. */
  codec(schema: Schema): string
  /** The runtime's `schemaLibrary` for the chosen builder. */
  library(): string
}

/** Which schemas get constants: those that the scopes have mentioned, or more. See `Models.files`. */
type WantedSchemas = "all" | "forms" | "mentioned"

/** The code for a description's schemas. Files come unformatted. */
export class Models {
  readonly #plan: Plan
  readonly #mappings: Mappings
  readonly #holdsMapping: (schema: Schema) => boolean
  readonly #receivedWebhooks: ReadonlySet<Operation>
  readonly #mentioned = new Set<Variant>()
  #mapsTypes: boolean | undefined

  constructor(input: Input, names: Names, options: ModelOptions, traits: TemplateTraits) {
    const mappings = new Mappings(input, options.typeMappings, traits.keepsText)
    const { ofTypes, ofSchemas } = policiesOf(options, traits.kind === "server", mappings)
    const isClosedWhenSent = (it: Schema) =>
      it.kind === "enum" && ofTypes.request.openTypeOf(it) !== ofTypes.response.openTypeOf(it)
    this.#receivedWebhooks = new Set(traits.kind === "server" ? input.webhooks : [])
    const catalogue = new Catalogue(input, names, {
      policies: ofSchemas,
      isClosedWhenSent: options.closesSentEnums ? isClosedWhenSent : undefined,
      extractsInline: options.extractInlineSchemas,
      namesRequestBodies: traits.kind === "client" && options.emitSchemas === true,
      bodySideOf: (operation) => (traits.speaksForApi ? "response" : this.bodySideOf(operation)),
    })
    const searchMappings = catalogue.search((it) => mappings.of(it) !== undefined)
    this.#mappings = mappings
    this.#holdsMapping = (schema) => !mappings.isEmpty && searchMappings(schema)

    const decisionsOf = (policies: ByView<Policy>) =>
      mapViews(policies, (policy) => ({ policy, mappings, holdsMapping: this.#holdsMapping }))
    this.#plan = {
      options,
      traits,
      schemaDecisions: decisionsOf(ofSchemas),
      typeDecisions: decisionsOf(ofTypes),
      catalogue,
      layout: new Layout(catalogue, options, traits.spreadsModels === true),
    }
  }

  /** Whether a program sees any value as another type than `JSON.parse` gives. */
  get mapsTypes(): boolean {
    const listsBigInteger = (it: Schema) => it.kind === "enum" && it.exactValues !== undefined
    this.#mapsTypes ??= !this.#mappings.isEmpty || this.#plan.catalogue.has(listsBigInteger)
    return this.#mapsTypes
  }

  /** How a server reads the body of an operation's request. */
  bodySideOf(operation: Operation): Side | "webhook" {
    return this.#receivedWebhooks.has(operation) ? "webhook" : "request"
  }

  /** If an enum is open, the type of the further values that it admits. */
  openingOf(schema: EnumSchema, view: View): "string" | "number" | undefined {
    return this.#plan.typeDecisions[view].policy.openTypeOf(schema)
  }

  /** A union without its null, as a tagged union, if its branches differ in a required constant. */
  tagsOf(union: UnionSchema, view: View): TaggedSchema | undefined {
    return this.#plan.typeDecisions[view].policy.tagsOf(union)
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
      codec: (schema) => {
        const mapping = this.#mappings.through(schema)
        if (typeof mapping !== "object") throw new Error("The schema is not mapped with a codec.")
        return scope.codecName(mapping)
      },
      library: () => scope.file.helper("schemaLibrary"),
    }
  }

  /**
   * The files of types and schemas. Call it last, since they contain what the scopes have mentioned. `all`
   * adds every other schema of a server, or of a client's responses, and `forms` adds every schema.
   */
  *files({ schemas }: { readonly schemas: WantedSchemas }): Generator<GeneratedFile> {
    yield* typeFiles(this.#plan)
    if (schemas !== "mentioned" || this.#mentioned.size > 0) yield* this.#schemaFiles(schemas)
  }

  /** For a traits without `spreadsModels`, whose types take one file. */
  modelsFile(): GeneratedFile {
    return onlyOf(typeFiles(this.#plan))
  }

  /** For a traits without `spreadsModels`, whose schemas take one file. */
  schemasFile(): GeneratedFile {
    return onlyOf(this.#schemaFiles("all"))
  }

  #schemaFiles(which: WantedSchemas): Iterable<GeneratedFile> {
    const plan = this.#plan
    const { catalogue, traits } = plan
    if (which === "forms" || (which === "all" && traits.kind === "server"))
      return schemaFiles(plan, () => true)
    const ofResponses = catalogue.models
      .flatMap((model) => catalogue.variantsOf(model))
      .filter((variant) => which === "all" && variant.view === "response")
    const wanted = new Set([...ofResponses, ...this.#mentioned])
    for (const variant of wanted) {
      for (const next of catalogue.mentionedBy(variant)) wanted.add(next)
    }
    return schemaFiles(plan, (variant) => wanted.has(variant))
  }
}

/** Operations share most of their responses and parameters, so each is written once. */
function remembering(
  createWriter: (view: ModelView) => { mention(schema: Schema): string },
): (schema: Schema, view: ModelView) => string {
  const start = (view: ModelView) => ({ writer: createWriter(view), written: new Map<Schema, string>() })
  const views: { [View in ModelView]?: ReturnType<typeof start> } = {}
  return (schema, view) => {
    views[view] ??= start(view)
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
