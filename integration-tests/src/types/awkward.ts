// biome-ignore lint/suspicious/noTemplateCurlyInString: it must stay text in generated code too
const TEXT = "*/ export const injected = 1 /* \u2028 `${injected}` \" ' \\ \n@ts-expect-error"

/** Names that the language, its objects or the generated code already use. */
export const AWKWARD_IDS = [
  ...[
    "Implementation",
    "Handler",
    "Operations",
    "Router",
    "Security",
    "Principals",
    "Items",
    "Result",
    "Client",
  ],
  ...["Promise", "Record", "Blob", "Object", "constructor", "then", "toString", "valueOf", "__proto__"],
  ...[
    "new",
    "delete",
    "get",
    "abstract",
    "createRouter",
    "bootstrap",
    "z",
    "1st",
    "列表",
    "list-pets",
    "listPets",
  ],
]

const described = { description: TEXT }
const text = { type: "string" }
const styled = { name: "toString", in: "query", style: "pipeDelimited", schema: { type: "array" } }

/** An operation for each awkward id, at `/<index>`, and text that tries to be code wherever text can be. */
export const awkward = {
  info: { title: TEXT, version: "1" },
  servers: [
    { url: "https://{__proto__}.example/`'", variables: { ["__proto__"]: { default: "a", ...described } } },
  ],
  paths: {
    ...Object.fromEntries(
      AWKWARD_IDS.map((operationId, index) => [
        `/${index}`,
        { get: { operationId, tags: [operationId], parameters: [styled], responses: { 204: described } } },
      ]),
    ),
    "/`${text}`/'\"": {
      post: {
        summary: TEXT,
        tags: [TEXT],
        deprecated: true,
        security: [{ constructor: [TEXT] }, { "a-b": [] }, {}],
        parameters: [
          { name: "text", in: "path", required: true, schema: text },
          { name: TEXT, in: "query", explode: false, schema: { type: "array" }, ...described },
          { name: "constructor", in: "cookie", schema: text },
        ],
        requestBody: {
          ...described,
          content: { "application/json": {}, "*/*": {}, "text/event-stream": {} },
        },
        responses: {
          200: {
            ...described,
            content: { "text/event-stream": {} },
            headers: { "Set-Cookie": { schema: text } },
          },
          "2XX": described,
          default: { ...described, content: { "image/*": {}, "application/jsonl": {} } },
        },
      },
      head: {
        parameters: [{ name: "text", in: "path", required: true, schema: text }],
        responses: { 200: { ...described, content: { "text/plain": {}, "text/html": {} } } },
      },
    },
    "/silent": { get: {} },
  },
  components: {
    securitySchemes: {
      constructor: { type: "openIdConnect", openIdConnectUrl: "https://id.example", ...described },
      "a-b": { type: "mutualTLS" },
      unused: { type: "http", scheme: "basic" },
    },
  },
}
