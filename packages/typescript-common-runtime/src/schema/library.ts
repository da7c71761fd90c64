/** One way in which a value breaks its schema, worded alike for every schema library. */
export interface Problem {
  readonly path: readonly (string | number)[]
  /** Completes a sentence about the value at `path`, such as "must be an integer". Never quotes the value. */
  readonly message: string
}

export type Verdict =
  | {
      readonly ok: true
      readonly value: unknown
      /** Of an outgoing value. False if it is sure to hold no bigint, so that `JSON.stringify` can write it. */
      readonly hasBigInteger?: boolean
    }
  | {
      readonly ok: false
      readonly problems: readonly Problem[]
      readonly cause: Error
      /** Only in a lenient mode: the value without what is undeclared or dropped. */
      readonly value?: unknown
    }

/** Without any of these, a value is judged as one that was received. */
export interface Mode {
  /**
   * The program is about to send the value. It is judged as `JSON.stringify` would see it, and comes out as
   * plain data: JSON values, Blobs, and a bigint for an integer beyond 2^53.
   */
  readonly outgoing?: boolean | undefined
  /** Null in an optional property that cannot be null is left out. */
  readonly omitsNulls?: boolean | undefined
  /** A failed verdict has a value too. */
  readonly lenient?: boolean | undefined
  /**
   * Nothing is judged, dropped or filled in: each part that fits a type mapping is converted, and the rest
   * stays. Only a conversion that throws fails.
   */
  readonly trusting?: boolean | undefined
  /** A received value must still be valid once its undeclared properties are dropped. An outgoing one always must. */
  readonly rechecks?: boolean | undefined
  /** Uses only this way to check objects and arrays. All three give the same results, at different speeds. */
  readonly engine?: "walk" | "table" | "compiled" | undefined
}

/** The kinds of value that a schema admits. Decoders read it to turn text into the schema's types. */
export type Shape = readonly Alternative[]

export type Alternative = {
  /** Tells two alternatives apart where text could be either. It validates, so it costs as much. */
  accepts(value: unknown): boolean
} & (
  | { readonly type: "any" | "null" | "boolean" }
  | {
      readonly type: "number" /** Whether it takes a bigint beyond 2^53. */
      readonly isBig?: boolean | undefined
    }
  | {
      readonly type: "binary"
      /** In bytes. */
      readonly minLength?: number | undefined
      readonly maxLength?: number | undefined
    }
  | { readonly type: "string" /** Set for an enum. */; readonly values?: readonly string[] | undefined }
  | ({ readonly type: "array"; item(index: number): Shape } & Container)
  | (Container & {
      readonly type: "object"
      readonly names: readonly string[]
      /** Whether it keeps keys besides `names`. */
      readonly open: boolean
      /** Empty for a key that is dropped or refused. */
      property(name: string): Shape
    })
)

interface Container {
  /** The shapes of all that it may hold, under any key. */
  parts?(): readonly Shape[]
}

/** All that the runtimes need of zod or joi. */
export interface SchemaLibrary<Schema = unknown> {
  /** May be slow to prepare, so keep the result. It reports at most `maxProblems`. */
  validator(schema: Schema, maxProblems: number, mode?: Mode): (value: unknown) => Verdict
  /** Whether it is an object that has just these properties, and gives any text in them as it is. */
  takesAnyTexts?(schema: Schema, names: readonly string[]): boolean
  /** The same schema always gives the same shape object. */
  shape(schema: Schema): Shape
}
