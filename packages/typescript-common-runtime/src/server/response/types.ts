// `Responses` is an object type by status (`200`, `"4XX"`, `default`). Each has `headers`, and either
// `body` or, where there are several media types, `content` (bodies by media type).
//
// The compiler prints a type's arguments. So some types here have a sentence as their first, which puts the
// remedy for a common mistake into the first lines of its error. A condition that always holds keeps the
// exported name from hiding it.
import type { BodyParameter } from "./faults.ts"
import type { Sendable } from "./sendable.ts"

/** Marks responses in which `null` may stand in an optional property that cannot be null, and is left out. */
export type OmitsNulls<Responses> = { [Status in keyof Responses]: Responses[Status] & { omitsNulls: true } }

/** Bytes to send, all at once or as a stream. Node's and the web's streams are async iterables. */
export type BinaryBody = Blob | Uint8Array | AsyncIterable<Uint8Array | string>

/** The items of an event stream or of JSON Lines. */
export type Items<Item> = AsyncIterable<Item> | (Iterable<Item> & object)

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type NumberOf<Text> = Text extends `${infer Value extends number}` ? Value : never
type Range = `${2 | 3 | 4 | 5}XX`
type CodesIn<Key> = Key extends `${infer First}XX` ? NumberOf<`${First}${Digit}${Digit}`> : Key

/** The codes that go by `Key`, and not by a more exact one of `Keys`. */
type Codes<Key, Keys> = Key extends number
  ? Key
  : Key extends "default"
    ? Exclude<CodesIn<Range>, CodesIn<Keys>>
    : Exclude<CodesIn<Key>, Keys>

type KeyFor<Code extends number, Keys> = Code extends Keys
  ? Code
  : `${Code}` extends `${infer First}${string}`
    ? `${First}XX` extends Keys
      ? `${First}XX`
      : "default"
    : "default"

type ResponseFor<Responses, Code extends number> = Responses[KeyFor<Code, keyof Responses> & keyof Responses]

type AbsentIn<Response> = Response extends { omitsNulls: true } ? null : never

/** Bytes and bodies that are not there stay as they are, and a stream's items are values like any other. */
type SendableBody<Body, Absent> = [Body] extends [undefined]
  ? Body
  : BinaryBody extends Body
    ? Body
    : AsyncIterable<never> extends Body
      ? Items<Sendable<ItemOf<Body>, Absent>> | Extract<Body, undefined>
      : Sendable<Body, Absent>

type ItemOf<Body> = Body extends AsyncIterable<infer Item> ? Item : never

type DeclaredBody<Response> = "body" extends keyof Response ? Response["body"] : undefined

type BodyOf<Response> = SendableBody<DeclaredBody<Response>, AbsentIn<Response>>

type SendableContent<Content, Absent> = { [Type in keyof Content]: SendableBody<Content[Type], Absent> }

type DeclaredHeaders<Headers, Absent> = {
  [Name in keyof Headers]:
    | Sendable<Headers[Name], Absent>
    | (undefined extends Headers[Name] ? Absent : never)
    | (Name extends "set-cookie" ? readonly string[] : never)
}

interface AnyHeaders {
  readonly [name: string]: string | number | bigint | boolean | Date | readonly string[] | undefined
}

/** The declared headers, and any others. */
type HeadersOf<Response> = "headers" extends keyof Response
  ? DeclaredHeaders<NonNullable<Response["headers"]>, AbsentIn<Response>> & Record<string, unknown>
  : AnyHeaders

type SpellingOf<Name, Spellings> = Spellings extends string
  ? Lowercase<Spellings> extends Name
    ? Spellings
    : never
  : never

/** Headers under the names that a handler has written, since case does not matter in them. */
type Spelled<Headers, Names extends string> = {
  [Name in keyof Headers as string extends Names
    ? Name
    : Name extends Lowercase<Names>
      ? SpellingOf<Name, Names>
      : Name]: Headers[Name]
} & { [Name in Names]?: unknown }

type NoBody = "the body is missing: add .body(value)"
type NoHeaders = "required headers are missing: add .headers(values)"

type RequiredOf<Response> =
  | (Response extends { body: unknown } | { content: unknown } ? NoBody : never)
  | (Response extends { headers: infer Headers } ? (object extends Headers ? never : NoHeaders) : never)

/**
 * A reply in the making. A handler can return it once nothing is `Missing`. If it were an interface, an editor
 * would show `Missing` in the hover of the very call that supplies it.
 */
export type Reply<Missing, Value, Absent, Headers> = {
  /** Exists for the compiler only. */
  readonly "~missing": Missing
  // `Body` is a default and not a constraint, so that the method can be called on a union of replies.
  body<Body = SendableBody<Value, Absent>, Given = Body, Fitting extends Body = Body>(
    body: BodyParameter<Given, Fitting, SendableBody<Value, Absent>, Value, Absent>,
  ): Reply<Exclude<Missing, NoBody>, Value, Absent, Headers>
  headers<Names extends string = never>(
    headers: Spelled<Headers, Names>,
  ): Reply<Exclude<Missing, NoHeaders>, Value, Absent, Partial<Headers>>
  contentType(mediaType: string): Reply<Missing, Value, Absent, Headers>
}

type Essence<Type> = Type extends `${infer Bare};${string}` ? Bare : Type
type Within<Type> = Type extends `${infer Before}*${infer After}`
  ? `${Before}${string}${Within<After>}`
  : Type
/** The media types that a declared type or range covers, with any parameters. */
type Concrete<Type> = Within<Essence<Type>> | `${Within<Essence<Type>> & string};${string}`
type Taking<Content, Body> = { [Type in keyof Content as Body extends Content[Type] ? Type : never]: Body }
type Covering<Content, Chosen> = Chosen extends keyof Content
  ? Pick<Content, Chosen>
  : Essence<Chosen> extends keyof Content
    ? Pick<Content, Essence<Chosen>>
    : { [Type in keyof Content as Chosen extends Concrete<Type> ? Type : never]: Content[Type] }

/** A reply with several media types. `Content` has those that are still possible. */
export type NegotiatedReply<Missing, Content, Headers> = {
  /** Exists for the compiler only. */
  readonly "~missing": Missing
  body<Body extends Content[keyof Content]>(
    body: Body,
  ): NegotiatedReply<Exclude<Missing, NoBody>, Taking<Content, Body>, Headers>
  headers<Names extends string = never>(
    headers: Spelled<Headers, Names>,
  ): NegotiatedReply<Exclude<Missing, NoHeaders>, Content, Partial<Headers>>
  contentType<Chosen extends Concrete<keyof Content> & string>(
    mediaType: Chosen,
  ): NegotiatedReply<Missing, Covering<Content, Chosen>, Headers>
}

type ReplyTo<Response> = Response extends unknown
  ? "content" extends keyof Response
    ? NegotiatedReply<
        RequiredOf<Response>,
        SendableContent<NonNullable<Response["content"]>, AbsentIn<Response>>,
        HeadersOf<Response>
      >
    : Reply<RequiredOf<Response>, DeclaredBody<Response>, AbsentIn<Response>, HeadersOf<Response>>
  : never

type MethodName<Key> = Key extends number
  ? `with${Key}`
  : Key extends `${infer First}XX`
    ? `withStatusCode${First}xx`
    : "withDefault"

/** The second alternative has no values. Without it, the compiler would not show this name. */
type DeclaredStatus<Code> = Code | { readonly "~status": never }

/** A handler's second argument. */
export type Responder<Responses> = [Responses] extends [unknown]
  ? Respond<"only with a declared status", keyof Responses, Responses>
  : never

type Respond<_How, _Statuses, Responses> = {
  readonly [Key in keyof Responses as MethodName<Key>]: Key extends number
    ? () => ReplyTo<Responses[Key]>
    : <Code extends Key extends "default" ? number : CodesIn<Key>>(
        status: Code,
      ) => ReplyTo<ResponseFor<Responses, Code & number>>
} & {
  readonly withStatus: <
    Code extends "default" extends keyof Responses
      ? number
      : DeclaredStatus<CodesIn<keyof Responses> & number>,
  >(
    status: Code,
  ) => ReplyTo<ResponseFor<Responses, Code & number>>
  /** Aborts when the client leaves or the server closes. */
  readonly signal: AbortSignal
}

type PlainBody<Response> = "content" extends keyof Response
  ? PlainContent<SendableContent<Response["content"], AbsentIn<Response>>>
  : (Response extends { body: unknown } ? { body: BodyOf<Response> } : { body?: BodyOf<Response> }) & {
      contentType?: string
    }

type PlainContent<Content> = Content extends undefined
  ? { body?: undefined }
  : { [Type in keyof Content]: { body: Content[Type]; contentType?: Concrete<Type> } }[keyof Content]

type PlainHeaders<Response> =
  NoHeaders extends RequiredOf<Response>
    ? { headers: HeadersOf<Response> }
    : { headers?: HeadersOf<Response> }

type PlainReply<Responses> = {
  [Key in keyof Responses]: PlainReplyTo<Codes<Key, keyof Responses>, Responses[Key]>
}[keyof Responses]

type PlainReplyTo<Status, Response> = Response extends { body: unknown; headers?: undefined }
  ? ReplyWithBody<Status, Response>
  : { status: Status } & PlainBody<Response> & PlainHeaders<Response>

/** The usual case of the intersection above. It is quicker to check, and takes fewer lines in an error. */
interface ReplyWithBody<Status, Response> {
  status: Status
  body: BodyOf<Response>
  contentType?: string
  headers?: AnyHeaders
}

/** The methods make the compiler compare an unfinished reply with this type, and so name what is missing. */
interface CompleteReply extends Record<"body" | "headers" | "contentType", AnyMethod> {
  readonly "~missing": never
}

/** A function type would have the compiler work out each reply's signatures, at a cost. */
interface AnyMethod {
  readonly apply: unknown
}

/** What a handler returns. The symbol is `SkipResponse`, which the compiler widens in many places. */
export type Result<Responses> = [Responses] extends [unknown]
  ? Expected<"a reply from respond, or { status, body }, with a declared status", keyof Responses, Responses>
  : never

type Expected<_What, _Statuses, Responses> = CompleteReply | PlainReply<Responses> | symbol

/** What a handler has replied, as a test reads it, given the type of its `respond`. */
export type ReplyFrom<Argument> =
  Argument extends Respond<string, unknown, infer Responses>
    ? unknown extends Responses
      ? GivenReply<number, { body: unknown }>
      : { [Key in keyof Responses]: GivenReply<Codes<Key, keyof Responses>, Responses[Key]> }[keyof Responses]
    : GivenReply<number, { body: unknown }>

interface GivenReply<Status, Response> {
  readonly status: Status
  readonly body: "content" extends keyof Response ? ValueOf<Response["content"]> : DeclaredBody<Response>
  /** By lower-case name. */
  readonly headers: ("headers" extends keyof Response ? Response["headers"] : unknown) &
    Record<string, unknown>
  /** Only where the handler chose one. */
  readonly contentType: string | undefined
}

type ValueOf<Content> = Content extends undefined ? undefined : Content[keyof Content]
