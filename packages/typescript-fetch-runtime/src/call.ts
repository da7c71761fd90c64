// What the stages of a call hand to each other.
import type {
  closestDeclared,
  FormPart,
  formatHeader,
  formPartsOf,
  MediaKind,
  Serialization,
  Serializations,
} from "@routewright/typescript-common-runtime/wire"
import type { Table } from "./conversions/table.ts"
import type {
  Api,
  Content,
  DeclaredResponse,
  Exactness,
  LazySchema,
  Operation,
  SettledMedia,
  TextType,
} from "./descriptor.ts"
import type { NetworkError } from "./errors.ts"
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
  readonly redirectAdvice: string
  /** Present where `sign` will run. Validation adds the required headers that the input leaves to it. */
  readonly headersToSign: string[] | undefined
}

/** Something that not every API needs. A generated client names those that it does, and bundles no others. */
export type Feature = Partial<Abilities>

type Writers = { readonly [Kind in MediaKind as `${Kind}Writer`]?: BodyWriter }
type Readers = { readonly [Kind in MediaKind as `${Kind}Reader`]?: BodyReader }

/** What features add to a client that knows only plain parameters and JSON. Generated code names none of it. */
export interface Abilities extends Writers, Readers {
  readonly follow?: (call: Call, request: OutgoingRequest) => Promise<Response>
  readonly explainFailure?: (
    operationId: string,
    failure: unknown,
    secrets: readonly string[],
  ) => NetworkError
  readonly isLasting?: (error: NetworkError) => boolean
  readonly joinForFetch?: (pieces: readonly (string | Blob)[], type: string) => Promise<Blob>
  readonly isLocalFile?: (value: unknown) => value is Blob
  readonly formOfLocalFiles?: (body: object, partsOf: (fields: object) => FormPart[]) => Blob | undefined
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
  readonly mediaTypes: MediaTypes
  readonly closestDeclared?: typeof closestDeclared
  readonly typeWithin?: (media: SettledMedia, body: unknown) => string
  readonly fitToMethod?: (call: Call, body: EncodedBody | undefined) => EncodedBody | undefined
  readonly formatStyledPath?: (operation: Operation, values: ReadonlyMap<string, unknown>) => string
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
  /** All that have been sent, which no error may quote. */
  readonly secrets: readonly string[]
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

/** Puts a credential into a request. With `stale`, it replaces that text, and does nothing where it is gone. */
export type Carrier = (
  request: Pick<OutgoingRequest, "url" | "headers">,
  name: string,
  text: string,
  stale?: string,
) => void

/** How a client chooses among the media types that an operation declares. */
export interface MediaTypes {
  /** The `Accept` header. */
  accepted(responses: readonly DeclaredResponse[]): string
  /** What a body is sent under, and as which type. Throws where the input asks for one that is not declared. */
  forRequest(call: Call, declared: Content, input: AnyInput): [media: SettledMedia, type: string]
  /** What a response that was `sent` as this type is read by. */
  forResponse(call: Call, declared: Content, sent: string): SettledMedia | undefined
}
