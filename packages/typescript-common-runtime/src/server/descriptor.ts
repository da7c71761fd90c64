// The descriptor, which generated code passes to the runtime. Users commit that code, so this format may only
// gain optional parts.
import type { SchemaLibrary } from "../schema/library.ts"
import type { BodyCodec } from "../wire/body-codec.ts"
import type { MediaKind } from "../wire/media-types.ts"
import type { SecuritySchemes } from "../wire/security.ts"
import type { Serializations } from "../wire/styles.ts"

export interface Api {
  readonly schemaLibrary: SchemaLibrary<never>
  readonly operations: Operations
  readonly securitySchemes?: SecuritySchemes
  /** Given to a router that serves only some operations, so that it passes on the requests of the others. */
  readonly allRoutes?: Routes
  /** Whether a reply's `null` is left out where a property is optional and cannot be null. */
  readonly omitsNulls?: boolean
  /**
   * Whether schemas may have type mappings. Only then are large integers in JSON parsed exactly, and mapped
   * values converted back in replies that are not validated.
   */
  readonly mapsTypes?: boolean
  /** Whether a request is refused if it would break its schema once undeclared properties are dropped. */
  readonly rechecksRequests?: boolean | undefined
}

/** By the key of their handlers. */
export type Operations = Readonly<Record<string, Operation>>

/** Methods by path. */
export type Routes = Readonly<Record<string, readonly string[]>>

export interface Operation {
  /** As the description has it, where that differs from the handler's key. */
  readonly operationId?: string
  readonly method: string
  /** A variable written `{key+}` spans segments, and is the parameter `key`. */
  readonly path: string
  readonly tags?: readonly string[]
  /** Alternatives, each with scopes by scheme. */
  readonly security?: readonly Readonly<Record<string, readonly string[]>>[]
  /** Called on the operation's first request. */
  readonly contract: () => Contract
}

/** A zod or joi schema. */
export type Schema = object

export type ParameterPart = "params" | "query" | "headers" | "cookies"

/** Each kind of parameter has one object schema. */
export interface Contract extends Readonly<Partial<Record<ParameterPart, Schema>>> {
  readonly styles?: Readonly<Partial<Record<ParameterPart, Serializations>>>
  readonly body?: BodyContract
  /** By code, range (`4XX`) or `default`. Absent where the description has none, which admits any reply. */
  readonly responses?: Readonly<Record<string, ResponseContract>>
}

export interface BodyContract {
  readonly required?: boolean
  readonly content: Content
}

export interface ResponseContract {
  readonly content?: Content
  /** An object schema with lower-case keys. */
  readonly headers?: Schema
  readonly styles?: Serializations
}

/** By media type or range. A bare schema is short for `{ schema }`. */
export type Content = Readonly<Record<string, Schema | Media>>

export interface Media {
  /** Of one item, for events and JSON Lines. Absent where anything goes. */
  readonly schema?: Schema
  /** Where it is not what the media type implies. */
  readonly kind?: MediaKind
  readonly encoding?: Serializations
  /** For the kind `xml`. Generated code imports it, so that only APIs that need a parser load one. */
  readonly codec?: BodyCodec
}
