import type { Located, Location } from "../location.ts"
import type { ExampleFile } from "./example-files.ts"

export type OpenApiVersion = "3.0" | "3.1" | "3.2"

/**
 * An entry document and all that it refers to. Every `$ref`, `$dynamicRef`, discriminator `mapping` value and
 * `defaultMapping` in it is absolute and leads somewhere; `$id`, `$anchor` and `$self` are already applied.
 * A `$recursiveRef` has become a `$ref` or a `$dynamicRef`.
 * A reference that was reported as an error leads to an empty object.
 */
export interface Description {
  readonly version: OpenApiVersion
  readonly root: Located<Readonly<Record<string, unknown>>>
  /** Follows one reference, one step. Equal targets have equal locations. */
  resolve(reference: string): Located
  /** The anchor that a schema's `$dynamicRef` looks for; undefined where it acts as a plain `$ref`. */
  dynamicAnchorSought(schema: object): string | undefined
  /** The `$dynamicAnchor`s of the schema resource around `location`, as references by name. */
  dynamicAnchorsAround(location: Location): ReadonlyMap<string, string>
  /** The local file that an Example Object's `externalValue` names. */
  exampleFileOf(example: unknown): ExampleFile | undefined
  /** The number at a location as the file spells it, such as `1.10`. */
  numberTextAt(location: Location): string | undefined
  /** The integer at a location with all its digits, if it is beyond 2^53. */
  exactIntegerAt(location: Location): bigint | undefined
}
