// What generated code hands to the runtime. Generated code gets committed, so this format only ever grows.
import type { SchemaLibrary } from "@routewright/typescript-common-runtime/schema"
import type {
  BodyCodec,
  MediaKind,
  SecuritySchemes,
  Serializations,
} from "@routewright/typescript-common-runtime/wire"
import type { Table } from "./conversions/table.ts"

export interface Api {
  readonly operations: Operations
  /** The first server's URL. */
  readonly baseUrl?: string
  readonly securitySchemes?: SecuritySchemes
  /** For `clientCredentials`, by scheme. One may be relative to the server's URL. */
  readonly tokenUrls?: Readonly<Record<string, string>>
  /** Present where any operation has a schema. */
  readonly schemaLibrary?: SchemaLibrary<never>
  /** The schemas of responses are there for their type mappings, and refuse nothing. */
  readonly trustsResponses?: boolean
  /** Schemas leave out null in an optional property that cannot be null. */
  readonly omitsNulls?: boolean
}

/** Gives a zod or joi schema. */
export type LazySchema = () => object

/** By the name of their methods. */
export type Operations = Readonly<Record<string, Operation>>

export type ParameterPart = "params" | "query" | "headers" | "cookies"

export interface Operation {
  /** As the description has it, where that differs from the method's name. */
  readonly operationId?: string
  readonly method: string
  /** A variable such as `{key+}` may span segments. For a callback, this is the expression of its URL. */
  readonly path: string
  /** The URL of its own first server. */
  readonly baseUrl?: string
  /** Alternatives, each with scopes by scheme. */
  readonly security?: readonly Readonly<Record<string, readonly string[]>>[]
  readonly styles?: Readonly<Partial<Record<ParameterPart, Serializations>>>
  /** The first is sent unless the caller picks another. */
  readonly body?: Content
  readonly input?: InputSchemas
  /** Converts the parameters, as an object with `params`, `query`, `headers` and `cookies`. */
  readonly convert?: Table
  /** By code, range (`4XX`) or `default`. Absent where the description has none, which admits any. */
  readonly responses?: Readonly<Record<string, DeclaredResponse>>
}

/** A sender has all. A client of an earlier release has those that hold a type mapping. */
export interface InputSchemas extends Readonly<Partial<Record<ParameterPart, LazySchema>>> {
  /** By media type. Of one item, for events and JSON Lines. */
  readonly body?: Readonly<Record<string, LazySchema>>
  readonly needsBody?: boolean
}

export interface Exactness {
  /** Read an integer beyond 2^53 as a bigint, for a type mapping to take. */
  readonly exact?: boolean
}

export interface DeclaredResponse extends Exactness {
  readonly content?: Content
  /** By lower-case name. */
  readonly headers?: Readonly<Record<string, TextType>>
  readonly styles?: Serializations
  readonly headersSchema?: LazySchema
  readonly convertHeaders?: Table
}

/** A bare media type or range is short for `{ type }`. */
export type Content = readonly (string | Media)[]

export interface Media extends Exactness {
  readonly type: string
  /** Where it is not what the media type implies. */
  readonly kind?: MediaKind
  readonly encoding?: Serializations
  /** What a text body, a form or an event's data becomes. A JSON body that is `any` may be empty. */
  readonly as?: TextType
  /** An item is an event's data, not the whole event. */
  readonly dataOnly?: boolean
  /** Of one item, for events and JSON Lines. */
  readonly schema?: LazySchema
  /** Converts the value, or one item, where no schema does. */
  readonly convert?: Table
  /** For the kind `xml`. */
  readonly codec?: BodyCodec
}

/** What text stands for, which a client knows without a schema. `any` is JSON if it parses, else a string. */
export type TextType = "string" | "number" | "boolean" | "json" | "any" | readonly [TextType] | FieldTypes

/** A property that is not listed goes by `*`, or else is a string. */
export interface FieldTypes {
  readonly [name: string]: TextType
}

export interface SettledMedia extends Media {
  readonly kind: MediaKind
  /** The Content-Type parameter of the request, if it has one. */
  readonly parameter?: unknown
}
