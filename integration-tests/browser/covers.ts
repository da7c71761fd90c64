// Runs in the browser. The test copies it next to the generated client.
import { createClient } from "./generated/client.js"

export function getCover(name: string, key?: string): Promise<string> {
  return createClient()
    .getCover({ params: { name }, headers: key === undefined ? {} : { "x-api-key": key } })
    .then(({ body }) => `${body.id + 1n} ${body.at.getUTCFullYear()}`)
    .catch((error: Error) => error.name)
}
