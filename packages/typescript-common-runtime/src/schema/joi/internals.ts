import type Joi from "joi"

/** The parts of a joi schema that the runtime reads. `describe()` has them too, but copies the whole tree. */
export interface Internals {
  readonly _flags: {
    readonly presence?: string
    readonly default?: unknown
    readonly result?: string
    readonly unknown?: boolean
    readonly only?: boolean
  }
  readonly _valids: { values(): unknown[] } | null
  readonly _rules: readonly {
    readonly name: string
    readonly args?: { readonly limit?: number; readonly method?: object }
  }[]
  readonly $_terms: {
    readonly keys?: readonly { readonly key: string; readonly schema: Joi.Schema }[] | null
    readonly patterns?: readonly { readonly rule: Joi.Schema }[] | null
    readonly items?: readonly Joi.Schema[]
    readonly ordered?: readonly Joi.Schema[]
    readonly matches?: readonly { readonly schema: Joi.Schema }[]
  }
}

export function internalsOf(schema: Joi.Schema): Internals {
  return schema as unknown as Internals
}
