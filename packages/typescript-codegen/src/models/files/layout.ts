import { claimFileNames } from "../../names/file-names.ts"
import type { CodeOptions } from "../../options.ts"
import type { Catalogue } from "../catalogue/catalogue.ts"
import type { Model } from "../catalogue/model.ts"

// Above this many schemas, they are built lazily. Below it, start-up gains too little to justify the less
// familiar code.
const LARGE = 2000

/** A module that declares schemas. */
export interface Home {
  /** Its path, without an extension. */
  readonly module: string
  /** The module that users import them from. */
  readonly index: string
  readonly isLarge: boolean
  /** It exports functions that build each schema on first use, and its index calls them all. */
  readonly isLazy: boolean
}

/** Which module declares each model's types, and which its schemas. */
export class Layout {
  readonly #fileNames: ReadonlyMap<Model, string> | undefined
  readonly #cycles: ReadonlyMap<Model, Model> | undefined
  readonly #homes = new Map<Model, Home>()

  constructor(catalogue: Catalogue, options: CodeOptions, spreads: boolean) {
    const { models } = catalogue
    const ofExtensions = spreads ? catalogue.ofExtensions : new Set<Model>()
    if (spreads && options.splitModels) {
      this.#fileNames = claimFileNames(models, options, "model")
      this.#cycles = catalogue.mentions.cycles()
      for (const [model, name] of this.#fileNames) {
        this.#homes.set(model, { module: `schemas/${name}`, index: "schemas", isLarge: false, isLazy: false })
      }
      return
    }

    const settle = (index: string, residents: readonly Model[]) => {
      const size = residents.reduce((sum, it) => sum + (it.hasSchemaName ? catalogue.sizeOf(it) : 0), 0)
      const isLarge = size > LARGE
      // Without operations, the schemas are all that anybody would import, so laziness gains nothing.
      const isLazy = isLarge && spreads && catalogue.isUsed
      const home = { module: isLazy ? `lazy-${index}` : index, index, isLarge, isLazy }
      for (const model of residents) this.#homes.set(model, home)
    }
    settle(
      "schemas",
      models.filter((model) => !ofExtensions.has(model)),
    )
    settle("webhook-schemas", [...ofExtensions])
  }

  /** The module that declares a model's types. */
  typesOf(model: Model): string {
    return this.#fileNames ? `models/${this.#fileNames.get(model)}` : this.typesIndexOf(model)
  }

  /** The module that users import them from. */
  typesIndexOf(model: Model): string {
    return this.homeOf(model).index.replace("schemas", "models")
  }

  homeOf(model: Model): Home {
    const home = this.#homes.get(model)
    if (!home) throw new Error(`The model ${model.name} is not part of the catalogue.`)
    return home
  }

  /** Whether two models' files import each other, so that either may run first. */
  areTangled(one: Model, other: Model): boolean {
    return this.#cycles !== undefined && this.#cycles.get(one) === this.#cycles.get(other)
  }
}
