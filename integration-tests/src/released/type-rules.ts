// How a released type is compared with today's. By default, today's must accept every value of the released one.

/** Only Routewright makes values of these. They may gain members, so the released type must accept today's. */
export const RESULTS = new Set(
  `GenerateResult RunningServer AnsweredError OperationInfo ProblemHandlers Result
  OutgoingRequest`.split(/\s+/),
)

const SCHEMES = `{ key: { type: "apiKey"; in: "header"; name: "key" }; user: { type: "http"; scheme: "basic" } }`
const PRINCIPALS = "{ key: { id: number }; user: string }"
const PARTS = [
  "{ params: { id: number }; body: { name: string } }",
  `{ content?: { "application/json": { a: 1 }; "text/plain": string } }`,
]
const RESPONSES = [
  "{ 200: { body: { id: bigint; at?: Date; tags: string[] }; headers: { etag: string } }; 204: {} }",
  `{ 200: { content: { "application/json": { a: 1 }; "text/*": string } }; "4XX": { body: string }; default: {} }`,
]

/** The arguments that each generic type is compared with. `$` stands for the entry point of either side. */
export const ARGUMENTS: Record<string, string[]> = {
  Credential: ["", "<{ username: string }>"],
  Items: ["<{ id: number }>"],
  MediaTypeIn: [`<"image/*">`, `<"*/*">`],
  OmitsNulls: RESPONSES.map((it) => `<${it}>`),
  Result: ["<204>", `<200, { id: number }, { etag: string }, "application/json">`],
  Secured: [`<${PRINCIPALS}, ["key", "user"]>`, `<${PRINCIPALS}, ["key" | "user", never]>`],
  SecuredRouterOptions: [
    `<$.SecurityHandlers<${SCHEMES}, ${PRINCIPALS}>>`,
    `<$.SecurityHandlers<${SCHEMES}, {}>, "key">`,
  ],
  SecurityHandlers: [`<${SCHEMES}, ${PRINCIPALS}>`],
  ServerSentEvent: ["", "<{ id: number }>"],
  StatusIn: ["<4>", "<2 | 5, 200>"],
  Template: ["", "<$.TypeScriptOptions>"],
}

const HANDLERS = PARTS.map((parts, index) => `$.Handler<${parts}, ${RESPONSES[index]}>`)
const RESPONDERS = RESPONSES.map((it) => `$.Responder<${it}>`)

/**
 * The compiler cannot relate two copies of a generic method, so these types are compared piece by piece: what a
 * program gives to them, and what it gets from them.
 */
export const PIECES: Record<string, { given: string[]; received: string[] }> = {
  Handler: {
    given: HANDLERS.map((it) => `ReturnType<${it}>`),
    received: HANDLERS.flatMap((it) => [`Parameters<${it}>[0]`, `Parameters<${it}>[2]`]),
  },
  Responder: {
    given: RESPONDERS.flatMap((it) => [
      `keyof ${it}`,
      `Parameters<${it}["withStatus"]>[0]`,
      `Parameters<ReturnType<${it}["with200"]>["body"]>[0]`,
      `Parameters<ReturnType<${it}["with200"]>["contentType"]>[0]`,
    ]),
    received: RESPONDERS.map((it) => `${it}["signal" & keyof Old.Responder<{}>]`),
  },
}

const HINTS =
  "A diagnostic may have the severity `hint` since d61d72f, and `warnings` holds no such diagnostic."

/** By release, the exports that fail the comparison, each with the reason why no program is the worse for it. */
export const EXCEPTIONS: Record<string, Record<string, string>> = {
  "4331d37": { GenerateResult: HINTS, GenerationError: HINTS, generate: HINTS },
  d61d72f: { defineConfig: "It returns its argument, and a config may now switch a type mapping off." },
}
