import type { Schema, Side } from "@routewright/core"
import type { ModelView } from "../views.ts"

/** A schema with a name of its own in `models.ts`. */
export interface Model {
  readonly name: string
  readonly schema: Schema
  /** Without it only the type is named, and the schema is built in place, when its operation first runs. */
  readonly hasSchemaName: boolean
  /** Set where it belongs to one body, and so to one side. */
  readonly side?: Side | undefined
}

/** A model as it is declared for one view, or for several if they are alike. */
export interface Variant {
  readonly name: string
  readonly model: Model
  readonly view: ModelView
}
