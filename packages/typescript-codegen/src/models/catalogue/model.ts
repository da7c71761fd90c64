import type { Schema, Side } from "@routewright/core"
import type { ModelView } from "../views.ts"

/** A schema with a name of its own in `models.ts`. */
export interface Model {
  readonly name: string
  readonly schema: Schema
  /**
   * If false, only the type is named. The schema is then built in place, on its operation's first request.
   */
  readonly hasSchemaName: boolean
  /** Set where it belongs to one body, and so to one side. */
  readonly side?: Side | undefined
}

/** One declaration of a model, such as `Pet` or `PetInput`. Views in which the model is alike share one. */
export interface Variant {
  readonly name: string
  readonly model: Model
  readonly view: ModelView
}
