import { everyHandler, generateFrom, load, serve } from "../src/support/index.ts"

interface Service {
  readonly mockUrl: string
  readonly basePath: string
  readonly apiVersion: string | undefined
}

export interface Relay {
  readonly url: string
  /** What went wrong on the way since the last call, which a status alone would not tell. */
  takeFaults(): string[]
}

/**
 * A generated server whose every handler passes its input to a generated client, and answers with the result.
 * So the mock judges what the server read and the client wrote, and the caller judges the way back.
 */
export async function startRelay(
  program: string,
  { mockUrl, basePath, apiVersion }: Service,
): Promise<Relay> {
  const options = { edition: 2, inputType: "typespec", apiVersion } as const
  const generated = await generateFrom(program, { ...options, template: "typescript-fetch" })
  const { createClient } = await load(generated, "generated/client.ts")
  const faults: string[] = []

  async function fetchMock(url: string | URL, init: RequestInit): Promise<Response> {
    if (new URL(url).origin !== mockUrl) throw new Error(`${url} is not an address of the mock`)
    const response = await fetch(url, { ...init, redirect: "manual" })
    if (response.status >= 400)
      faults.push(`The mock said ${response.status}: ${await response.clone().text()}`)
    return response
  }

  const relay = (key: string) => async (input, _respond, request) => {
    const { security, ...parts } = input
    if (parts.body?.[Symbol.asyncIterator]) parts.body = await itemsOf(parts.body)
    const client = createClient({ baseUrl: mockUrl + basePath, fetch: fetchMock, security })
    // The input does not say which of several media types the caller accepts.
    const { accept } = request.headers
    const { status, headers, body, contentType } = await client[key](parts, { headers: { accept } })
    return { status, headers, body, contentType }
  }

  const { url } = await serve(program, everyHandler(relay), {
    ...options,
    routerOptions: { security: everyHandler(() => passOn) },
    bootstrapOptions: {
      basePath: basePath || undefined,
      onError: (error) => faults.push(`The server said: ${error.message}`),
    },
  })
  return { url, takeFaults: () => faults.splice(0) }
}

/** Makes a credential its own principal, so that the handler can give it to the client. */
function passOn({ credential }): unknown {
  return credential
}

async function itemsOf(stream: AsyncIterable<unknown>): Promise<unknown[]> {
  const items: unknown[] = []
  for await (const item of stream) items.push(item)
  return items
}
