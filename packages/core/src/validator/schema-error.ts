import { suggest } from "../diagnostics/suggest.ts"
import type { Kind } from "../references/grammar.ts"
import { fieldsOf } from "../values.ts"

/** An error of Ajv's, in its verbose form. */
export interface SchemaError {
  readonly keyword: string
  readonly instancePath: string
  readonly schemaPath: string
  readonly data: unknown
  /** The keyword's value. */
  readonly schema: unknown
  /** `fields` lists every name that a closed object can have. */
  readonly parentSchema: { readonly fields?: readonly string[]; readonly patternProperties?: object }
  /** Set where the fault is in a key. */
  readonly propertyName?: string
  readonly params: {
    readonly missingProperty?: string
    readonly additionalProperty?: string
    readonly unevaluatedProperty?: string
    readonly comparison?: string
  }
}

export interface Validator {
  (value: unknown): boolean
  readonly errors?: readonly SchemaError[] | null
}

export type Validators = Readonly<Partial<Record<Kind, Validator>>>

export function unknownKeyOf({ params }: SchemaError): string | undefined {
  return params.additionalProperty ?? params.unevaluatedProperty
}

/** The field that an unknown key is probably a misspelling of. */
export function fieldMeant(error: SchemaError): string | undefined {
  const key = unknownKeyOf(error) ?? ""
  const { fields = [] } = error.parentSchema
  if (fields.includes(key)) return undefined
  // Swagger 2.0 had a parameter's type beside its name, and a response's schema without a media type.
  if (key === "type" && fields.includes("schema")) return "schema"
  if (key === "schema" && fields.includes("content")) return "content"
  if (key === "schema" && fields.includes("collectionFormat")) return "type"
  return suggest(
    key,
    fields.filter((it) => !Object.hasOwn(fieldsOf(error.data), it)),
  )
}

/** The fields that a `not`, `oneOf` or `anyOf` of `required` lists is about. */
export function namesIn({ keyword, schema }: SchemaError): string[] {
  if (keyword !== "not" && keyword !== "oneOf" && keyword !== "anyOf") return []
  return [schema].flat().flatMap((branch) => [fieldsOf(branch).required ?? []].flat().map(String))
}
