// `Responses` is an object type by status (`200`, `"4XX"`, `default`). Each has `headers`, and either
// `body` or, where there are several media types, `content` (bodies by media type).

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

type Repeatable<Headers> = {
  [Name in keyof Headers]: Name extends "set-cookie" ? Headers[Name] | readonly string[] : Headers[Name]
}

interface AnyHeaders {
  readonly [name: string]: string | number | boolean | readonly string[] | undefined
}

/** The declared headers, and any others. */
type HeadersOf<Response> = "headers" extends keyof Response
  ? Repeatable<NonNullable<Response["headers"]>> & Record<string, unknown>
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

type RequiredOf<Response> =
  | (Response extends { body: unknown } | { content: unknown } ? "body" : never)
  | (Response extends { headers: infer Headers } ? (object extends Headers ? never : "headers") : never)

/** A reply in the making. A handler can return it once nothing is `Missing`. */
export interface Reply<Body, Headers, Missing> {
  /** Exists for the compiler only. */
  readonly "~missing": Missing
  body(body: Body): Reply<Body, Headers, Exclude<Missing, "body">>
  headers<Names extends string = never>(
    headers: Spelled<Headers, Names>,
  ): Reply<Body, Partial<Headers>, Exclude<Missing, "headers">>
  contentType(mediaType: string): Reply<Body, Headers, Missing>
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
export interface NegotiatedReply<Content, Headers, Missing> {
  /** Exists for the compiler only. */
  readonly "~missing": Missing
  body<Body extends Content[keyof Content]>(
    body: Body,
  ): NegotiatedReply<Taking<Content, Body>, Headers, Exclude<Missing, "body">>
  headers<Names extends string = never>(
    headers: Spelled<Headers, Names>,
  ): NegotiatedReply<Content, Partial<Headers>, Exclude<Missing, "headers">>
  contentType<Chosen extends Concrete<keyof Content> & string>(
    mediaType: Chosen,
  ): NegotiatedReply<Covering<Content, Chosen>, Headers, Missing>
}

type ReplyTo<Response> = Response extends unknown
  ? "content" extends keyof Response
    ? NegotiatedReply<NonNullable<Response["content"]>, HeadersOf<Response>, RequiredOf<Response>>
    : Reply<
        "body" extends keyof Response ? Response["body"] : undefined,
        HeadersOf<Response>,
        RequiredOf<Response>
      >
  : never

type MethodName<Key> = Key extends number
  ? `with${Key}`
  : Key extends `${infer First}XX`
    ? `withStatusCode${First}xx`
    : "withDefault"

/** A handler's second argument. */
export type Responder<Responses> = {
  readonly [Key in keyof Responses as MethodName<Key>]: Key extends number
    ? () => ReplyTo<Responses[Key]>
    : <Code extends Key extends "default" ? number : CodesIn<Key>>(
        status: Code,
      ) => ReplyTo<ResponseFor<Responses, Code & number>>
} & {
  readonly withStatus: <
    Code extends "default" extends keyof Responses ? number : CodesIn<keyof Responses> & number,
  >(
    status: Code,
  ) => ReplyTo<ResponseFor<Responses, Code>>
}

type PlainBody<Response> = "content" extends keyof Response
  ? PlainContent<Response["content"]>
  : ("body" extends keyof Response ? Pick<Response, "body"> : { body?: undefined }) & { contentType?: string }

type PlainContent<Content> = Content extends undefined
  ? { body?: undefined }
  : { [Type in keyof Content]: { body: Content[Type]; contentType?: Concrete<Type> } }[keyof Content]

type PlainHeaders<Response> =
  "headers" extends RequiredOf<Response>
    ? { headers: HeadersOf<Response> }
    : { headers?: HeadersOf<Response> }

type PlainReply<Responses> = {
  [Key in keyof Responses]: { status: Codes<Key, keyof Responses> } & PlainBody<Responses[Key]> &
    PlainHeaders<Responses[Key]>
}[keyof Responses]

/** The methods make the compiler compare an unfinished reply with this type, and so name what is missing. */
interface CompleteReply extends Record<"body" | "headers" | "contentType", (value: never) => unknown> {
  readonly "~missing": never
}

/** What a handler returns. The symbol is `SkipResponse`, which the compiler widens in many places. */
export type Result<Responses> = CompleteReply | PlainReply<Responses> | symbol
