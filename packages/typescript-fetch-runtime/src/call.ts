// What the stages of a call hand to each other.
import type {
  closestDeclared,
  formatHeader,
  formPartsOf,
  MediaKind,
  Serialization,
  Serializations,
} from "@routewright/typescript-common-runtime/wire"
import type { Table } from "./conversions/table.ts"
import type {
  Api,
  DeclaredResponse,
  Exactness,
  LazySchema,
  Operation,
  SettledMedia,
  TextType,
} from "./descriptor.ts"
import type {
  AnyClientOptions,
  AnyInput,
  BasicCredential,
  CallOptions,
  OutgoingRequest,
  ResponseLimits,
} from "./types.ts"

/** One call of a client's method, or of a sender. */
export interface Call {
  readonly api: Api
  readonly key: string
  readonly operationId: string
  readonly operation: Operation
  readonly abilities: Abilities
  readonly options: AnyClientOptions
  readonly callOptions: CallOptions
  /** A sender's whole URL, which stands in for the server and the path. */
  readonly receiver?: Receiver
}

export interface Receiver {
  readonly url: URL
  /** Asked about the URL as it will be sent. It rejects to forbid the request. */
  check(url: URL): Promise<void>
  /** Present where `sign` will run. Validation adds the required headers that the input leaves to it. */
  readonly headersToSign: string[] | undefined
}

/** Something that not every API needs. A generated client names those that it does, and bundles no others. */
export type Feature = Abilities

type Writers = { readonly [Kind in MediaKind as `${Kind}Writer`]?: BodyWriter }
type Readers = { readonly [Kind in MediaKind as `${Kind}Reader`]?: BodyReader }

/** What features add to a client that can only send plain parameters and JSON. Generated code names none of it. */
export interface Abilities extends Writers, Readers {
  readonly follow?: (call: Call, request: OutgoingRequest) => Promise<Response>
  readonly diagnose?: (causes: readonly unknown[]) => Diagnosis | undefined
  readonly credentialsFor?: (call: Call) => Promise<Credentials>
  readonly queryCarrier?: Carrier
  readonly cookieCarrier?: Carrier
  readonly formatBasic?: (credential: BasicCredential) => string
  readonly tokenUrlOf?: (call: Call, scheme: string) => string | undefined
  readonly convertInput?: (call: Call, input: AnyInput) => AnyInput
  readonly convertOutput?: (value: unknown, table: Table) => unknown
  readonly judgeInput?: (call: Call, input: AnyInput) => AnyInput
  readonly judgeOutput?: (call: Call, value: unknown, schema: LazySchema) => unknown
  readonly parseExact?: (text: string) => unknown
  readonly closestDeclared?: typeof closestDeclared
  readonly typeWithin?: (media: SettledMedia, body: unknown) => string
  readonly formatSegment?: SegmentWriter
  readonly formatHeader?: typeof formatHeader
  readonly formPartsOf?: typeof formPartsOf
  readonly parseHeader?: (text: string, type: TextType, how: Serialization, exactness: Exactness) => unknown
  readonly formatQuery?: (query: object, styles?: Serializations) => string[]
  readonly addHeaders?: (call: Call, target: Headers, headers: object) => void
  readonly addCookies?: (target: Headers, cookies: object, styles?: Serializations) => void
  readonly readHeaders?: (incoming: Incoming, declared: DeclaredResponse) => object
  readonly readUndescribed?: (incoming: Incoming) => Promise<unknown>
}

/** The credentials of one call. */
export interface Credentials {
  addTo(request: Pick<OutgoingRequest, "url" | "headers">, input: AnyInput): void
  /** Asks for them again, since a token may have expired during the wait for a retry. */
  renew(request: OutgoingRequest): Promise<OutgoingRequest>
  /** Tells their sources that the API did not take them. */
  forget(): void
  hasKeyInHeader(): boolean
  appearIn(text: string): boolean
}

export interface EncodedBody {
  /** Undefined leaves it to `fetch`. */
  readonly type: string | undefined
  /** Never a stream, so that a `fetch` that retries can send it again. */
  readonly content: string | Blob
}

/** `type` is the media type to send it as. */
export type BodyWriter = (
  body: unknown,
  type: string,
  media: SettledMedia,
  abilities: Abilities,
) => EncodedBody | Promise<EncodedBody>

/** A response that is being read. */
export interface Incoming {
  readonly call: Call
  readonly response: Response
  readonly limits: Limits
  /** The error to throw for a transfer that broke off. */
  readonly explain: (failure: unknown) => unknown
  /** The body, once it has been read whole. An error shows it. */
  bytes?: Uint8Array
}

/** Gives the value of a body, before `received`. For events and JSON Lines it gives the finished items. */
export type BodyReader = (incoming: Incoming, media: SettledMedia) => unknown

export type Limits = { readonly [Key in keyof ResponseLimits]-?: number }

/** Fills in the variables of one segment of a path. */
export type SegmentWriter = (
  segment: string,
  values: ReadonlyMap<string, unknown>,
  styles?: Serializations,
) => string

/** Puts a credential into a request. With `stale`, it replaces that text, and does nothing where it is gone. */
export type Carrier = (
  request: Pick<OutgoingRequest, "url" | "headers">,
  name: string,
  text: string,
  stale?: string,
) => void

/** Why `fetch` failed. */
export interface Diagnosis {
  readonly reason: string
  /** Another attempt would end the same way. */
  readonly isLasting?: boolean
}
