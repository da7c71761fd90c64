import type { Location } from "../location.ts"

export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json }

/** JSON in which an integer beyond 2^53 is a bigint. */
export type ExactJson = Json | bigint | readonly ExactJson[] | { readonly [key: string]: ExactJson }

/** The fields whose names start with `x-`, by those names. */
export type Extensions = Readonly<Record<string, Json>>

export type JsonType = "null" | "boolean" | "number" | "string" | "array" | "object"

/** What a schema says apart from which values it admits. */
export interface Annotations {
  location?: Location | undefined
  title?: string | undefined
  description?: string | undefined
  deprecated?: boolean | undefined
  readOnly?: boolean | undefined
  writeOnly?: boolean | undefined
  contentMediaType?: string | undefined
  /** Always satisfies its schema. */
  default?: Json | undefined
  /** Set where `default` has rounded an integer. */
  exactDefault?: ExactJson | undefined
  /** `format` as written, whether or not it is checked. For a list of types, it is on the branches. */
  declaredFormat?: string | undefined
  xml?: Xml | undefined
  /** `example` and `examples`. They need not satisfy their schema. */
  examples?: readonly Json[] | undefined
  extensions?: Extensions | undefined
  /** The keywords that are written here but not enforced, so that the schema may admit more than was meant. */
  ignored?: string | undefined
}

/** The XML Object. */
export interface Xml {
  readonly name?: string | undefined
  readonly namespace?: string | undefined
  readonly prefix?: string | undefined
  /**
   * `attribute: true` is read as `attribute`, and `wrapped: true` as `element`. Without it, a list or a
   * reference has no node of its own, and anything else is an element.
   */
  readonly nodeType?: "element" | "attribute" | "text" | "cdata" | "none" | undefined
}

/** One model for every OpenAPI version. An `allOf` is merged wherever that keeps its meaning. */
export type Schema =
  | PlainSchema
  | BinarySchema
  | NumberSchema
  | StringSchema
  | EnumSchema
  | ArraySchema
  | ObjectSchema
  | UnionSchema
  | TaggedSchema
  | IntersectionSchema
  | NotSchema
  | ConditionalSchema
  | UnevaluatedSchema
  | RefSchema

/** A component, or any other target of a `$ref`. */
export interface NamedSchema {
  /** As the description spells it. Two files may use the same name. */
  readonly name: string
  readonly location: Location
  readonly schema: Schema
  /** Only operations from `x-webhooks` use it. */
  readonly fromExtension?: boolean | undefined
}

export interface PlainSchema extends Annotations {
  kind: "any" | "never" | "null" | "boolean"
}

export interface BinarySchema extends Annotations {
  kind: "binary"
  /** Set if the schema is only used for parts of multipart bodies, where a value has a file name. */
  isPart?: boolean | undefined
  /** In bytes, as `maxLength` is. */
  minLength?: number | undefined
  maxLength?: number | undefined
}

export interface NumberSchema extends Annotations {
  kind: "number"
  integer: boolean
  minimum?: number | undefined
  maximum?: number | undefined
  exclusiveMinimum?: number | undefined
  exclusiveMaximum?: number | undefined
  multipleOf?: readonly number[] | undefined
  /** `int32`, which is checked by range. */
  format?: "int32" | undefined
  /** Those of the bounds above that are integers beyond 2^53, with all their digits. */
  exactBounds?: ExactBounds | undefined
  /** Its format or name has a type mapping, so an integer may be beyond 2^53. */
  isMapped?: boolean | undefined
}

export type Bound = "minimum" | "maximum" | "exclusiveMinimum" | "exclusiveMaximum"

export type ExactBounds = { readonly [Key in Bound]?: bigint | undefined }

export interface StringSchema extends Annotations {
  kind: "string"
  minLength?: number | undefined
  maxLength?: number | undefined
  patterns?: readonly RegExp[] | undefined
  /** Only formats that are checked. */
  formats?: readonly string[] | undefined
}

export interface EnumSchema extends Annotations {
  kind: "enum"
  values: readonly Json[]
  /** From `x-enum-varnames`. */
  names?: ReadonlyMap<string, Json> | undefined
  /** Set where `values` has rounded an integer. It has the same values in the same order. */
  exactValues?: readonly ExactJson[] | undefined
  /** From `x-enum-extensibility`. It overrules what a template does with enums otherwise. */
  extensibility?: "open" | "closed" | undefined
}

export interface ArraySchema extends Annotations {
  kind: "array"
  prefixItems?: readonly Schema[] | undefined
  /** Applies after `prefixItems`; undefined admits anything. */
  items?: Schema | undefined
  minItems?: number | undefined
  maxItems?: number | undefined
  uniqueItems?: boolean | undefined
  contains?: readonly Containment[] | undefined
}

export interface Containment {
  schema: Schema
  min: number
  max?: number | undefined
}

export interface ObjectSchema extends Annotations {
  kind: "object"
  properties: ReadonlyMap<string, Schema>
  /** May name keys that `properties` does not. */
  required: ReadonlySet<string>
  patternProperties?: readonly (readonly [RegExp, Schema])[] | undefined
  /** Undefined where the description is silent: other keys are then valid but undeclared. */
  additionalProperties?: Schema | undefined
  propertyNames?: Schema | undefined
  minProperties?: number | undefined
  maxProperties?: number | undefined
  dependentRequired?: ReadonlyMap<string, readonly string[]> | undefined
}

export interface UnionSchema extends Annotations {
  kind: "union"
  branches: readonly Schema[]
  /** `oneOf`: a value that matches two branches is refused. */
  exclusive: boolean
}

/** A union of objects in which one property's value picks the branch. */
export interface TaggedSchema extends Annotations {
  kind: "tagged"
  property: string
  cases: readonly TaggedCase[]
  /** Takes objects whose tag is absent or unknown. */
  fallback?: Schema | undefined
}

export interface TaggedCase {
  tags: readonly (string | number | boolean)[]
  schema: Schema
}

export interface IntersectionSchema extends Annotations {
  kind: "intersection"
  members: readonly Schema[]
}

export interface NotSchema extends Annotations {
  kind: "not"
  schema: Schema
}

/** `if`, `then` and `else`; also each entry of `dependentSchemas`. */
export interface ConditionalSchema extends Annotations {
  kind: "conditional"
  condition: Schema
  whenTrue: Schema
  whenFalse: Schema
}

/** `schema`, and `rest` for the properties or items that it did not evaluate. */
export interface UnevaluatedSchema extends Annotations {
  kind: "unevaluated"
  of: "properties" | "items"
  schema: Schema
  evaluated: readonly Evaluation[]
  rest: Schema
}

/** Keys or items that count as evaluated if the value matches all of `when`. */
export interface Evaluation {
  when: readonly Schema[]
  all?: boolean | undefined
  names?: readonly string[] | undefined
  patterns?: readonly RegExp[] | undefined
  prefix?: number | undefined
  contains?: Schema | undefined
}

export interface RefSchema extends Annotations {
  kind: "ref"
  target: NamedSchema
}
