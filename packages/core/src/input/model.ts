import type { MediaKind, Style } from "@routewright/typescript-common-runtime/wire"
import type { Location } from "../location.ts"
import type { Extensions, Json, NamedSchema, Schema } from "../schema/model.ts"

/** All that a template sees: references resolved, defaults filled, and no trace of the OpenAPI version. */
export interface Input {
  readonly title: string
  readonly version: string
  readonly description: string | undefined
  readonly servers: readonly Server[]
  readonly operations: readonly Operation[]
  /**
   * The operations that a filter has removed. The router still needs their paths: if `/pets/mine` is filtered
   * out, its requests must not fall to `/pets/{id}`.
   */
  readonly filteredOut?: readonly Operation[] | undefined
  /** Each has the path `/<name>`. */
  readonly webhooks: readonly Operation[]
  /** `operations` by the grouping strategy; empty without one. */
  readonly groups: readonly Group[]
  readonly securitySchemes: readonly SecurityScheme[]
  /** The components in their written order, then the other targets of references. */
  readonly schemas: readonly NamedSchema[]
  /** Those that the document declares, in its order. */
  readonly tags?: readonly Tag[] | undefined
  readonly extensions?: Extensions | undefined
  /**
   * When a value is sent, `null` in an optional property that is not nullable is treated as if it were
   * absent.
   */
  readonly omitsNulls?: boolean | undefined
  /** A request must still fit its schema once its undeclared properties are dropped. */
  readonly rechecksRequests?: boolean | undefined
  /**
   * The description as one self-contained document, without what is filtered out. Set by `emitDescription`.
   */
  readonly document?: { readonly [key: string]: Json } | undefined
}

export interface Tag extends Documented {
  readonly name: string
}

export interface Group {
  /** The tag or path segment as written, so it is neither an identifier nor a safe file name. */
  readonly name: string
  readonly operations: readonly Operation[]
}

interface Documented {
  readonly location: Location
  readonly description: string | undefined
  readonly extensions?: Extensions | undefined
}

export interface Operation extends Documented {
  /** As written, so it may be absent or repeated. */
  readonly operationId: string | undefined
  /** As it is sent, such as `GET`. */
  readonly method: string
  readonly path: string
  readonly summary: string | undefined
  readonly deprecated: boolean
  readonly tags: readonly string[]
  /** The path item's and the operation's own. Every variable of `path` has one. */
  readonly parameters: readonly Parameter[]
  readonly body: RequestBody | undefined
  readonly responses: readonly Response[]
  /**
   * A request must meet one of these. It is the document's `security` unless the operation has its own, and
   * empty if the operation is public.
   */
  readonly security: readonly SecurityRequirement[]
  /** The operation's or its path's own servers; empty where the document's apply. */
  readonly servers: readonly Server[]
  readonly callbacks: readonly Callback[]
  /**
   * Set for a webhook from `x-webhooks`. Templates write these to separate files, since their schemas can be
   * far larger than the API's own.
   */
  readonly fromExtension?: boolean | undefined
}

export interface Callback {
  readonly name: string
  /** Each has the runtime expression of its URL as `path`. */
  readonly operations: readonly Operation[]
}

export interface Parameter extends Documented {
  /** Lower-case for a header. */
  readonly name: string
  readonly in: "path" | "query" | "querystring" | "header" | "cookie"
  readonly required: boolean
  readonly deprecated: boolean
  readonly schema: Schema
  readonly style: Style
  readonly explode: boolean
  readonly allowReserved: boolean
  readonly allowEmptyValue: boolean
  /**
   * Set if the parameter has `content` instead of `schema`. `schema` is then the content's, and `style` does
   * not apply.
   */
  readonly content: Content | undefined
  /** For a path variable whose value may hold slashes. `path` has it as a plain `{name}`. */
  readonly spansSegments?: boolean | undefined
  /** The parameter's own examples, or else those of its `content`. Its schema may have further ones. */
  readonly examples?: readonly Example[] | undefined
}

/** An example need not satisfy its schema. One that is only given by a remote URL is left out. */
export interface Example {
  /** Its key in `examples`; undefined for `example`. */
  readonly name: string | undefined
  readonly summary: string | undefined
  readonly description: string | undefined
  readonly value: Json
  /** The file that `externalValue` names, for a body of bytes. `value` is then its text, or null where it is not text. */
  readonly bytes?: Uint8Array | undefined
}

export interface RequestBody extends Documented {
  readonly required: boolean
  /** Never empty. */
  readonly content: readonly Content[]
}

export interface Response extends Documented {
  /** A code such as `200`, a range such as `4XX`, or `default`. */
  readonly status: string
  readonly headers: readonly Parameter[]
  readonly content: readonly Content[]
  /** Only those that lead to one of the input's `operations`. */
  readonly links?: readonly Link[] | undefined
}

/** A call that can follow a response. Its values are constants, or text that holds runtime expressions. */
export interface Link extends Documented {
  readonly name: string
  readonly target: Pick<Operation, "method" | "path">
  /** Only those that the target has. */
  readonly parameters: readonly LinkParameter[]
  readonly body: Json | undefined
}

export interface LinkParameter extends Pick<Parameter, "name" | "in"> {
  readonly value: Json
}

export interface Content {
  readonly location: Location
  /** A media type or range, as written. */
  readonly mediaType: string
  /** How the body is read and written. The schema can overrule what the media type alone implies. */
  readonly kind: MediaKind
  /**
   * The schema of the value that a program sees: binary for `bytes`, and one item for `events` and
   * `json-lines`.
   */
  readonly schema: Schema
  /** By property, for forms and multipart. */
  readonly encoding: ReadonlyMap<string, Encoding>
  /** Set for a patch, in which an absent property means "no change" and so must not get its default. */
  readonly withoutDefaults?: boolean | undefined
  /** For `xml`: what the root element is called where its schema's `xml` gives no name. */
  readonly rootName?: string | undefined
  /** The examples of the media type. Its schema may have further ones. */
  readonly examples?: readonly Example[] | undefined
  readonly extensions?: Extensions | undefined
}

/**
 * A field that the description leaves out stays undefined. Filling in its default would change the meaning,
 * since writing any of `style`, `explode` and `allowReserved` turns `contentType` off.
 */
export interface Encoding {
  readonly contentType: string | undefined
  readonly style: Style | undefined
  readonly explode: boolean | undefined
  readonly allowReserved: boolean | undefined
  /** A list is sent as one part, instead of one part for each item. Only TypeSpec can express this. */
  readonly onePart?: boolean | undefined
}

/** Scopes by scheme name. All of its schemes must be met, so an empty one admits anybody. */
export type SecurityRequirement = ReadonlyMap<string, readonly string[]>

export type SecurityScheme = Documented & { readonly name: string } & (
    | { readonly type: "apiKey"; readonly in: "header" | "query" | "cookie"; readonly parameter: string }
    | {
        readonly type: "http"
        /** Lower-case. */
        readonly scheme: string
        /** The scheme as written, where that has capitals inside, as `DPoP` has. Some servers compare it exactly. */
        readonly spelling?: string | undefined
        /** As written, such as `JWT`. */
        readonly bearerFormat?: string | undefined
      }
    | {
        readonly type: "oauth2" | "openIdConnect" | "mutualTLS"
        /** For `oauth2`. */
        readonly flows?: readonly OAuthFlow[] | undefined
        /** For `openIdConnect`. As written, so it may be relative to the server's URL. */
        readonly openIdConnectUrl?: string | undefined
      }
  )

/** Its URLs are as written, so they may be relative to the server's. */
export interface OAuthFlow {
  readonly type: "implicit" | "password" | "clientCredentials" | "authorizationCode" | "deviceAuthorization"
  readonly authorizationUrl: string | undefined
  readonly tokenUrl: string | undefined
  readonly refreshUrl: string | undefined
  /** Descriptions by name. */
  readonly scopes: ReadonlyMap<string, string>
}

export interface Server {
  readonly location?: Location | undefined
  readonly url: string
  readonly description: string | undefined
  readonly variables: readonly ServerVariable[]
}

export interface ServerVariable {
  readonly name: string
  readonly default: string
  readonly values: readonly string[] | undefined
  readonly description: string | undefined
}
