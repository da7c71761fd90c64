/**
 * The oldest runtime that today's generated code is written for. It is raised only by a release whose generated
 * code needs something new, so that other releases leave the output as it is.
 */
export const NEEDED_VERSION = "0.2"

/** What generated code can import from the runtimes before that version, by subpath. */
export const EARLIER_EXPORTS: Readonly<Record<string, string>> = {
  server: "SkipResponse answerProblems bootstrap buildRouter createApp",
  client: "buildClient buildSenders buildServerUrl clientCredentials",
  tests: "file testOperations",
  xml: "xmlCodec",
  zod:
    "allOf anyOf asBigInt asDate bigInteger binary conditional dropped enumOf formatted int64 lazy multipleOf " +
    "not objectWith oneOf schemaLibrary tagged unevaluatedItems unevaluatedProperties whenType withCodec withKeywords",
  joi:
    "allOf anyOf asBigInt asDate asJson bigInteger binary conditional enumOf formatted int64 lazy maxLength " +
    "minLength model multipleOf never not objectWith oneOf schemaLibrary tagged unevaluatedItems " +
    "unevaluatedProperties whenType withCodec withKeywords",
}
