const responses = { 204: { description: "Done" } }

function tagged(tag: string | undefined, more: object = {}): object {
  return { tags: tag === undefined ? [] : [tag], responses, ...more }
}

function variable(name: string): object[] {
  return [{ name, in: "path", required: true, schema: { type: "string" } }]
}

/** Routes that overlap across groups, under tags that make poor names for files and types. */
export const tangled = {
  paths: {
    "/": { get: tagged(undefined) },
    "/{kind}/mine": { parameters: variable("kind"), get: tagged("../x"), post: tagged("index") },
    "/pets": { get: tagged("pets") },
    "/pets/": { get: tagged("Pets") },
    "/pets/{id}": {
      parameters: variable("id"),
      get: tagged("pets"),
      head: tagged("PETS", { security: [{ key: [] }] }),
      delete: tagged("日本語"),
    },
    "/pets/{id}.json": { parameters: variable("id"), get: tagged("con") },
    "/pets/mine": { get: tagged("2fa") },
    "/pets/{id}/toys": { parameters: variable("id"), get: tagged("*/ !") },
    "/shops/{id}": { parameters: variable("id"), get: tagged("__proto__") },
    "/hooks": { get: tagged("webhooks") },
  },
  webhooks: { petSold: { post: { responses } } },
  components: { securitySchemes: { key: { type: "apiKey", in: "header", name: "x-key" } } },
}
