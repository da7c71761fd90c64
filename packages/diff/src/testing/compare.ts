import type { Input, LoadOptions } from "@routewright/core"
import { api, loadFiles } from "../../../core/src/testing.ts"
import { type Change, diffInputs } from "../index.ts"

export async function inputOf(fields: object, options: LoadOptions = {}): Promise<Input> {
  const { input, found } = await loadFiles({ "api.json": api(fields) }, options)
  if (!input) throw new Error(found.join("\n"))
  return input
}

export async function changesOf(before: object, after: object, options: LoadOptions = {}): Promise<Change[]> {
  return diffInputs(await inputOf(before, options), await inputOf(after, options))
}

export function json(schema: unknown): object {
  return { content: { "application/json": { schema } } }
}

export function taking(schema: unknown): object {
  return { requestBody: json(schema), responses: { 204: { description: "Done" } } }
}

export function giving(schema: unknown): object {
  return { responses: { 200: { description: "Done", ...json(schema) } } }
}
