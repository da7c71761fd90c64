/** One way in which a value breaks its schema, worded alike for every schema library. */
export interface Problem {
  readonly path: readonly (string | number)[]
  /** Completes a sentence about the value at `path`, such as "must be an integer". Never quotes the value. */
  readonly message: string
}

export type Verdict =
  | { readonly ok: true; readonly value: unknown }
  | { readonly ok: false; readonly problems: readonly Problem[]; readonly cause: Error }

/** The kinds of value that a schema admits. Decoders read it to turn text into the schema's types. */
export type Shape = readonly Alternative[]

export type Alternative = {
  /** Tells two alternatives apart where text could be either. It validates, so it costs as much. */
  accepts(value: unknown): boolean
} & (
  | { readonly type: "any" | "binary" | "null" | "boolean" | "number" }
  | { readonly type: "string" /** Set for an enum. */; readonly values?: readonly string[] | undefined }
  | { readonly type: "array"; item(index: number): Shape }
  | {
      readonly type: "object"
      readonly names: readonly string[]
      /** Whether it keeps keys besides `names`. */
      readonly open: boolean
      /** Empty for a key that is dropped or refused. */
      property(name: string): Shape
    }
)

/** All that the runtimes need of zod or joi. */
export interface SchemaLibrary<Schema = unknown> {
  /** May be slow to prepare, so keep the result. It reports at most `maxProblems`. */
  validator(schema: Schema, maxProblems: number): (value: unknown) => Verdict
  /** The same schema always gives the same shape object. */
  shape(schema: Schema): Shape
}
