import { generateFrom, load } from "../support/index.ts"
import { startMock } from "./start.ts"

export const json = (schema: object, more: object = {}) => ({
  description: "",
  content: { "application/json": { schema, ...more } },
})

export const object = (properties: object, required = Object.keys(properties)) => ({
  type: "object",
  properties,
  required,
})

/** The command and the generated mock of one description, each with a `fetch` that takes a path. */
export async function bothMocks(description: object, { files = {}, ...settings } = {}) {
  const config = { input: "openapi.json", output: "generated", edition: 2, ...settings }
  const generated = await generateFrom(description, {
    ...config,
    template: "typescript-mock",
    files: { ...files, "routewright.config.json": config },
  })
  const { url } = await startMock([], generated.dir)
  const { createMock } = await load(generated, "generated/mock.ts")
  const fetches = { "the command": fetch, "a generated mock": createMock({}, { onError() {} }).fetch }
  return Object.entries(fetches).map(([name, send]) => ({
    name,
    origin: url,
    fetch: (path: string, init?: RequestInit): Promise<Response> =>
      send(url + path, { redirect: "manual", ...init }),
  }))
}
