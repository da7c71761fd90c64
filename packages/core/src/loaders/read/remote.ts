import type { LIMITS } from "../../limits.ts"
import type { RemoteHeaders } from "../../options.ts"
import { LoadError } from "../document.ts"
import { tooLarge } from "../faults.ts"
import { fileOf, isRemote } from "../uris.ts"

export interface RemotePolicy {
  readonly headers: RemoteHeaders
  readonly limits: Pick<typeof LIMITS, "bytes" | "redirects" | "timeoutMs">
  /** Why a redirect must not lead to an address, if it must not. */
  refusal(uri: string): LoadError | undefined
}

const REDIRECTS = new Set([301, 302, 303, 307, 308])

/** Fetches a document. Redirects are followed by hand, so that each request gets its own headers only. */
export async function download(uri: string, policy: RemotePolicy): Promise<{ uri: string; bytes: Buffer }> {
  const signal = AbortSignal.timeout(policy.limits.timeoutMs)
  let url = new URL(uri)
  try {
    for (let redirects = 0; redirects <= policy.limits.redirects; redirects++) {
      const headers = headersFor(url, policy.headers)
      const response = await fetch(url, { headers, signal, redirect: "manual" })
      if (response.ok) return { uri: url.href, bytes: await readBody(response, uri, policy.limits.bytes) }
      await response.body?.cancel()
      const location = response.headers.get("location")
      if (!REDIRECTS.has(response.status) || location === null) throw refused(url.href, response.status)
      url = new URL(location, url)
      url.hash = ""
      if (!isRemote(url.href)) throw failed(uri, "it redirects to an address that is not HTTP")
      const refusal = policy.refusal(url.href)
      if (refusal) throw refusal
    }
    throw failed(uri, `it redirects more than ${policy.limits.redirects} times`)
  } catch (error) {
    if (error instanceof LoadError) throw error
    throw failed(
      uri,
      signal.aborted ? `it took more than ${policy.limits.timeoutMs / 1000} s` : causeOf(url, error),
    )
  }
}

function headersFor(url: URL, configured: RemoteHeaders): Headers {
  const headers = new Headers({ accept: "application/json, application/yaml, */*;q=0.5" })
  // The longest prefix comes last, and so wins.
  for (const [prefix, list] of Object.entries(configured).sort(([a], [b]) => a.length - b.length)) {
    if (!covers(prefix, url)) continue
    for (const { name, value } of [list].flat()) {
      try {
        headers.set(name, value)
      } catch {
        // The platform's own message would repeat the value, which is usually a secret.
        throw failed(url.href, `the header \`${name}\` has a name or value that HTTP does not allow`)
      }
    }
  }
  return headers
}

/** Compares origins and whole path segments: `https://a.example/v1` covers neither `/v10` nor `a.example.org`. */
function covers(prefix: string, url: URL): boolean {
  if (!isRemote(prefix) || !URL.canParse(prefix)) {
    const message = "Each key of the remote headers must be a URL that starts with http:// or https://."
    throw new LoadError({ code: "download-failed", message })
  }
  const { origin, pathname } = new URL(prefix)
  return origin === url.origin && `${url.pathname}/`.startsWith(pathname.replace(/\/?$/, "/"))
}

async function readBody(response: Response, uri: string, limit: number): Promise<Buffer> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of response.body ?? []) {
    size += chunk.length
    if (size > limit) throw tooLarge(fileOf(uri))
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

function causeOf(url: URL, error: unknown): string {
  if (url.username || url.password) return "a URL cannot carry credentials; use --remote-spec-request-headers"
  const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error
  return cause instanceof Error
    ? cause.message || ("code" in cause ? String(cause.code) : cause.name)
    : "unknown"
}

function refused(uri: string, status: number): LoadError {
  const advice = [401, 403].includes(status)
    ? "Give credentials with --remote-spec-request-headers."
    : undefined
  return failed(uri, `the server answered ${status}`, advice)
}

function failed(uri: string, reason: string, advice?: string): LoadError {
  return new LoadError({
    code: "download-failed",
    message: `${fileOf(uri)} cannot be loaded: ${reason}.`,
    advice,
  })
}
