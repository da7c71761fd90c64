type Nothing = Record<never, never>

/** What a handler gets for the parts that its operation does not declare. */
interface Undeclared {
  params: Nothing
  query: Nothing
  headers: Nothing
  cookies: Nothing
  security: Nothing
  body: undefined
  /** The declared media type or range that the body came under. */
  contentType: string | undefined
}

type Bodies<Content> = Content extends undefined
  ? { contentType: undefined; body: undefined }
  : { [Type in keyof Content]: { contentType: Type; body: Content[Type] } }[keyof Content]

/**
 * A handler's first argument. `Request` has the declared parts, with `content` (bodies by media type)
 * in place of `body` where there are several.
 */
export type Input<Request> = "content" extends keyof Request
  ? Omit<Request, "content"> &
      Omit<Undeclared, keyof Request | "body" | "contentType"> &
      Bodies<Request["content"]>
  : Request & Omit<Undeclared, keyof Request>
