import { childrenOf, type Input, type NamedSchema, type Schema } from "@routewright/core"
import type { Names } from "../names/settle-names.ts"
import { findInlineModels } from "./inline-models.ts"
import { differsBySide, type Side } from "./reading.ts"
import { usesOf } from "./uses.ts"

/** A schema with a name of its own in `models.ts`. */
export interface Model {
  readonly name: string
  readonly schema: Schema
  /** Without it only the type is named, and the schema is built in place, when its operation first runs. */
  readonly hasSchemaName: boolean
  /** Set where it belongs to one body, and so to one side. */
  readonly side?: Side | undefined
}

/** A model as it is declared for one side, or for both if they are alike. */
export interface Variant {
  readonly name: string
  readonly model: Model
  readonly side: Side
}

/** All models, and the names of their variants. */
export class Catalogue {
  /** In the description's order. */
  readonly models: readonly Model[]
  /** How many schemas, nested ones included, `schemas.ts` builds. */
  readonly schemaCount: number
  readonly #named: ReadonlyMap<NamedSchema, Model>
  readonly #inline: ReadonlyMap<Schema, Model>
  readonly #mentions: ReadonlyMap<Model, readonly Model[]>
  readonly #requestNames = new Map<Model, string>()

  constructor(input: Input, names: Names, fillsDefaults: boolean, extractsInline: boolean) {
    this.#named = new Map(
      input.schemas.map((it) => [it, { name: names.model(it), schema: it.schema, hasSchemaName: true }]),
    )
    const uses = usesOf(input, names)
    const { inline, callbacks } = findInlineModels([...this.#named.values()], uses, names, extractsInline)
    this.#inline = inline
    this.models = [...new Set([...this.#named.values(), ...inline.values(), ...callbacks])]
    const parts = new Map(this.models.map((model) => [model, this.#partsOf(model.schema, model)]))
    this.schemaCount = [...parts].reduce(
      (sum, [model, own]) => sum + (model.hasSchemaName ? own.length : 0),
      0,
    )
    this.#mentions = new Map([...parts].map(([model, own]) => [model, this.#modelsAmong(own, model)]))

    const mentionedOn = (side: Side) =>
      uses.filter((it) => it.side === side).flatMap((it) => this.#modelsAmong(this.#partsOf(it.schema)))
    const inResponses = this.#closure(mentionedOn("response"))
    // A model that no operation uses may be used either way.
    const inRequests = this.#closure([
      ...mentionedOn("request"),
      ...this.models.filter((it) => !inResponses.has(it)),
    ])
    const differing = this.#mentioning(
      this.models.filter((model) => parts.get(model)?.some((it) => differsBySide(it, fillsDefaults))),
    )
    for (const model of this.models) {
      if (model.side || !inRequests.has(model) || !differing.has(model)) continue
      this.#requestNames.set(model, names.claimModel(`${model.name}Input`))
    }
  }

  /** The model that stands for a schema, if it is a reference or has been given a name. */
  modelFor(schema: Schema): Model | undefined {
    return schema.kind === "ref" ? this.#named.get(schema.target) : this.#inline.get(schema)
  }

  nameOf(model: Model, side: Side): string {
    return (side === "request" && this.#requestNames.get(model)) || model.name
  }

  variantsOf(model: Model): Variant[] {
    const main: Variant = { name: model.name, model, side: model.side ?? "response" }
    const name = this.#requestNames.get(model)
    return name ? [main, { name, model, side: "request" }] : [main]
  }

  /** Each model after those that it mentions, except where they mention it in turn. */
  inDependencyOrder(): Model[] {
    const ordered: Model[] = []
    const entered = new Set<Model>()
    // An explicit stack, because chains of thousands of models exist.
    const stack: { model?: Model; rest: Iterator<Model> }[] = [{ rest: this.models.values() }]
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const next = top.rest.next()
      if (next.done) {
        if (top.model) ordered.push(top.model)
        stack.pop()
      } else if (!entered.has(next.value)) {
        entered.add(next.value)
        stack.push({ model: next.value, rest: (this.#mentions.get(next.value) ?? []).values() })
      }
    }
    return ordered
  }

  #modelsAmong(parts: readonly Schema[], owner?: Model): Model[] {
    return parts.flatMap((part) => this.#otherModel(part, owner) ?? [])
  }

  /** The schemas in a model's own text, down to and including those that stand for other models. */
  #partsOf(root: Schema, owner?: Model): Schema[] {
    const parts = new Set([root])
    for (const part of parts) {
      if (!this.#otherModel(part, owner)) for (const child of childrenOf(part)) parts.add(child)
    }
    return [...parts]
  }

  #otherModel(schema: Schema, owner: Model | undefined): Model | undefined {
    return schema === owner?.schema && schema.kind !== "ref" ? undefined : this.modelFor(schema)
  }

  #closure(roots: readonly Model[], edges = this.#mentions): Set<Model> {
    const found = new Set(roots)
    for (const model of found) {
      for (const next of edges.get(model) ?? []) found.add(next)
    }
    return found
  }

  /** These models, and all that lead to them. */
  #mentioning(models: readonly Model[]): Set<Model> {
    const mentionedBy = new Map<Model, Model[]>(this.models.map((model) => [model, []]))
    for (const [model, mentions] of this.#mentions) {
      for (const mentioned of mentions) mentionedBy.get(mentioned)?.push(model)
    }
    return this.#closure(models, mentionedBy)
  }
}
