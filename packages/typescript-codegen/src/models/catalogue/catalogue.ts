import {
  childrenOf,
  type Input,
  type NamedSchema,
  type Operation,
  type Policy,
  type Schema,
  type Side,
} from "@routewright/core"
import type { Names } from "../../names/settle-names.ts"
import type { ByView, ModelView } from "../views.ts"
import { Graph } from "./graph.ts"
import { findInlineModels, type InlineOptions } from "./inline-models.ts"
import type { Model, Variant } from "./model.ts"
import { type Use, usesOf } from "./uses.ts"
import { type Usage, Variants } from "./variants.ts"

interface CatalogueOptions extends InlineOptions {
  /** The policies of the generated schemas, not of the types. */
  readonly policies: ByView<Policy>
  /** Finds the enums that are open in responses only. */
  readonly isClosedWhenSent: ((schema: Schema) => boolean) | undefined
  /** How the body of an operation's request is read. */
  bodySideOf(operation: Operation): Side | "webhook"
}

/** All models, which of them mention which, and the variants that each is declared in. */
export class Catalogue {
  /** In the description's order. */
  readonly models: readonly Model[]
  readonly mentions: Graph<Model>
  /** The models that only `x-webhooks` uses. */
  readonly ofExtensions: ReadonlySet<Model>
  /** Whether any operation has a schema. */
  readonly isUsed: boolean
  readonly #named: ReadonlyMap<NamedSchema, Model>
  readonly #inline: ReadonlyMap<Schema, Model>
  readonly #parts: ReadonlyMap<Model, readonly Schema[]>
  readonly #variants: Variants
  readonly #policies: ByView<Policy>
  readonly #uses: readonly Use[]

  constructor(input: Input, names: Names, options: CatalogueOptions) {
    this.#named = new Map(
      input.schemas.map((it) => [it, { name: names.model(it), schema: it.schema, hasSchemaName: true }]),
    )
    const uses = usesOf(input, names, options.bodySideOf)
    const { inline, callbacks } = findInlineModels([...this.#named.values()], uses, names, options)
    this.isUsed = uses.length > 0
    this.#inline = inline
    this.models = [...new Set([...this.#named.values(), ...inline.values(), ...callbacks])]
    this.#parts = new Map(this.models.map((model) => [model, this.#partsOf([model.schema], model)]))
    this.mentions = new Graph(
      new Map([...this.#parts].map(([model, parts]) => [model, this.#modelsAmong(parts, model)])),
    )
    this.#uses = uses
    this.#policies = options.policies
    this.#variants = this.#settleVariants(names, options)
    this.ofExtensions = this.#findThoseOfExtensions(uses, callbacks)
  }

  /** The model that stands for a schema, if it is a reference or has been given a name. */
  modelFor(schema: Schema): Model | undefined {
    return schema.kind === "ref" ? this.#named.get(schema.target) : this.#inline.get(schema)
  }

  variantOf(model: Model, view: ModelView): Variant {
    return this.#variants.of(model, view)
  }

  variantsOf(model: Model): Variant[] {
    return this.#variants.allOf(model)
  }

  /** The variants that the schema of a variant may mention. */
  mentionedBy({ model, view }: Variant): Variant[] {
    const tested = this.#testedAmong(this.#parts.get(model) ?? [], view)
    return [
      ...this.mentions.next(model).map((it) => this.variantOf(it, view)),
      ...[...this.mentions.reachedFrom(tested)].map((it) => this.variantOf(it, "asWritten")),
    ]
  }

  /** Whether any schema of a model or an operation matches. */
  has(matches: (schema: Schema) => boolean): boolean {
    const ofUses = this.#partsOf(this.#uses.map((it) => it.schema))
    return [ofUses, ...this.#parts.values()].some((parts) => parts.some(matches))
  }

  /** How many schemas a model's declaration builds, nested ones included. */
  sizeOf(model: Model): number {
    return this.#parts.get(model)?.length ?? 0
  }

  /** A test of whether a schema has a match at any depth, through references too. */
  search(matches: (schema: Schema) => boolean): (schema: Schema) => boolean {
    let holders: ReadonlySet<Model> | undefined
    return (schema) =>
      this.#partsOf([schema]).some((part) => {
        holders ??= this.#holding(matches)
        const model = this.modelFor(part)
        return matches(part) || (model !== undefined && holders.has(model))
      })
  }

  #settleVariants(names: Names, { policies, isClosedWhenSent }: CatalogueOptions): Variants {
    const usesIn = (views: readonly string[]) => this.#uses.filter((it) => views.includes(it.view))
    const usage: Usage = {
      models: this.models,
      usedIn: (...views) => this.mentions.reachedFrom(this.#usedBy(usesIn(views))),
      reachedFrom: (models) => this.mentions.reachedFrom(models),
      holding: (matches) => this.#holding(matches),
    }
    const variants = new Variants(usage, names, policies, isClosedWhenSent)

    const ofUses = [...new Set(this.#uses.map((it) => it.view))].flatMap((view) =>
      this.#testedAmong(this.#partsOf(usesIn([view]).map((it) => it.schema)), view),
    )
    const ofModels = [...this.#parts].flatMap(([model, parts]) =>
      variants.allOf(model).flatMap(({ view }) => this.#testedAmong(parts, view)),
    )
    for (const model of this.mentions.reachedFrom([...ofUses, ...ofModels])) variants.settleAsWritten(model)
    return variants
  }

  /** The models that tests among these schemas, such as `not`, need in their written form. */
  #testedAmong(parts: readonly Schema[], view: ModelView): Model[] {
    const policy = this.#policies[view]
    return this.#modelsAmong(this.#partsOf(parts.flatMap((part) => policy.testsIn(part))))
  }

  #findThoseOfExtensions(uses: readonly Use[], callbacks: readonly Model[]): Set<Model> {
    if (!uses.some((it) => it.fromExtension)) return new Set()
    const others = this.mentions.reachedFrom([
      ...[...this.#named].flatMap(([named, model]) => (named.fromExtension ? [] : model)),
      ...this.#usedBy(uses.filter((it) => !it.fromExtension)),
      ...callbacks,
    ])
    return new Set(this.models.filter((model) => !others.has(model)))
  }

  #usedBy(uses: readonly Use[]): Model[] {
    const roots = uses.map((it) => it.schema)
    return this.#modelsAmong(this.#partsOf(roots))
  }

  /** The models whose own declaration has a matching schema, and all models that lead to them. */
  #holding(matches: (schema: Schema) => boolean): Set<Model> {
    return this.mentions.leadingTo(this.models.filter((model) => this.#parts.get(model)?.some(matches)))
  }

  #modelsAmong(parts: readonly Schema[], owner?: Model): Model[] {
    return parts.map((part) => this.#otherModel(part, owner)).filter((model) => model !== undefined)
  }

  /** The schemas within `roots`, down to and including those that stand for other models. */
  #partsOf(roots: readonly Schema[], owner?: Model): Schema[] {
    const parts = new Set(roots)
    for (const part of parts) {
      if (!this.#otherModel(part, owner)) for (const child of childrenOf(part)) parts.add(child)
    }
    return [...parts]
  }

  #otherModel(schema: Schema, owner: Model | undefined): Model | undefined {
    return schema === owner?.schema && schema.kind !== "ref" ? undefined : this.modelFor(schema)
  }
}
