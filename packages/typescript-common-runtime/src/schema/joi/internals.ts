import type Joi from "joi"

export interface JoiCheck {
  readonly name: string
  readonly args?: {
    readonly limit?: unknown
    readonly method?: object
    readonly regex?: RegExp
    readonly options?: { readonly invert?: boolean }
  }
  readonly warn?: boolean
}

interface Values {
  values(): unknown[]
}

/** The parts of a joi schema that the runtime reads. `describe()` has them too, but copies the whole tree. */
export interface Internals {
  readonly $_root: Joi.Root
  readonly _definition: object
  readonly _flags: {
    readonly presence?: string
    readonly default?: unknown
    readonly result?: string
    readonly unknown?: boolean
    readonly only?: boolean
    readonly unsafe?: boolean
  }
  readonly _preferences: Readonly<Record<string, unknown>> | null
  readonly _valids: Values | null
  readonly _invalids: Values | null
  /** Those that lead out of the schema. */
  readonly _refs: { readonly length: number }
  _rules: readonly JoiCheck[]
  readonly $_terms: {
    readonly keys?: readonly { readonly key: string; readonly schema: Joi.Schema }[] | null
    readonly patterns?:
      | readonly { readonly regex?: RegExp; readonly rule: Joi.Schema; readonly matches?: unknown }[]
      | null
    readonly items?: readonly Joi.Schema[]
    readonly ordered?: readonly Joi.Schema[]
    readonly matches?: readonly { readonly schema?: Joi.Schema }[]
    readonly whens?: readonly unknown[] | null
    dependencies?: readonly unknown[] | null
  }
  clone(): Joi.Schema
}

export function internalsOf(schema: Joi.Schema): Internals {
  return schema as unknown as Internals
}
