import { childrenOf, type Input, type NamedSchema, type Schema, type Side } from "@routewright/core"
import type { Names } from "../../names/settle-names.ts"
import { dropsValues, hasDefaults, type View } from "../reading.ts"
import { Graph } from "./graph.ts"
import { findInlineModels } from "./inline-models.ts"
import type { Model, Variant } from "./model.ts"
import { type Use, usesOf } from "./uses.ts"

interface Rules {
  readonly fillsDefaults: boolean
  readonly extractsInline: boolean
  /** How the bodies of requests are read. */
  readonly bodySide: Side
}

/** All models, and the names of their variants. */
export class Catalogue {
  /** In the description's order. */
  readonly models: readonly Model[]
  readonly mentions: Graph<Model>
  /** Those that only `x-webhooks` use. */
  readonly ofExtensions: ReadonlySet<Model>
  /** Whether any operation has a schema. */
  readonly isUsed: boolean
  readonly #named: ReadonlyMap<NamedSchema, Model>
  readonly #inline: ReadonlyMap<Schema, Model>
  readonly #parts: ReadonlyMap<Model, readonly Schema[]>
  readonly #variants: ReadonlyMap<Model, Readonly<Record<View, Variant>>>

  constructor(input: Input, names: Names, { fillsDefaults, extractsInline, bodySide }: Rules) {
    this.#named = new Map(
      input.schemas.map((it) => [it, { name: names.model(it), schema: it.schema, hasSchemaName: true }]),
    )
    const uses = usesOf(input, names, bodySide)
    const { inline, callbacks } = findInlineModels([...this.#named.values()], uses, names, extractsInline)
    this.isUsed = uses.length > 0
    this.#inline = inline
    this.models = [...new Set([...this.#named.values(), ...inline.values(), ...callbacks])]
    this.#parts = new Map(this.models.map((model) => [model, this.#partsOf([model.schema], model)]))
    this.mentions = new Graph(
      new Map([...this.#parts].map(([model, parts]) => [model, this.#modelsAmong(parts, model)])),
    )
    this.#variants = this.#settleVariants(uses, names, fillsDefaults)
    this.ofExtensions = this.#findThoseOfExtensions(uses, callbacks)
  }

  /** The model that stands for a schema, if it is a reference or has been given a name. */
  modelFor(schema: Schema): Model | undefined {
    return schema.kind === "ref" ? this.#named.get(schema.target) : this.#inline.get(schema)
  }

  variantOf(model: Model, view: View): Variant {
    return this.#variants.get(model)?.[view] ?? { name: model.name, model, view }
  }

  variantsOf(model: Model): Variant[] {
    return [...new Set(Object.values(this.#variants.get(model) ?? {}))]
  }

  /** How many schemas, nested ones included, its own text builds. */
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

  #settleVariants(uses: readonly Use[], names: Names, fillsDefaults: boolean) {
    const usedIn = (view: View) => this.#usedBy(uses.filter((it) => it.view === view))
    const inResponses = this.mentions.reachedFrom(usedIn("response"))
    const inPatches = this.mentions.reachedFrom(usedIn("patch"))
    // A model that no operation uses may be used either way.
    const unused = this.models.filter((it) => !inResponses.has(it) && !inPatches.has(it))
    const inRequests = this.mentions.reachedFrom([...usedIn("request"), ...unused])
    const defaulted = fillsDefaults ? this.#holding(hasDefaults) : new Set()
    const dropping = this.#holding(dropsValues)

    const variants = new Map<Model, Record<View, Variant>>()
    for (const model of this.models) {
      const { name, side } = model
      // Where patches are the only requests that hold it, the request's name is theirs.
      const view = inPatches.has(model) && !inRequests.has(model) ? "patch" : "request"
      const main: Variant = { name, model, view: side === "request" ? view : "response" }
      const isSent = inRequests.has(model) || inPatches.has(model)
      const differs = !side && isSent && (defaulted.has(model) || dropping.has(model))
      const request: Variant = differs ? { name: names.claimModel(`${name}Input`), model, view } : main
      variants.set(model, { response: main, request, patch: request })
    }
    for (const [model, views] of variants) {
      if (inPatches.has(model) && inRequests.has(model) && defaulted.has(model)) {
        views.patch = { name: names.claimModel(`${model.name}Patch`), model, view: "patch" }
      }
    }
    return variants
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

  /** The models that have a match in their own text, and all that lead to them. */
  #holding(matches: (schema: Schema) => boolean): Set<Model> {
    return this.mentions.leadingTo(this.models.filter((model) => this.#parts.get(model)?.some(matches)))
  }

  #modelsAmong(parts: readonly Schema[], owner?: Model): Model[] {
    return parts.map((part) => this.#otherModel(part, owner)).filter((model) => model !== undefined)
  }

  /** The schemas in a model's own text, down to and including those that stand for other models. */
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
