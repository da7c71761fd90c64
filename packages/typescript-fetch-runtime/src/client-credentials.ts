import { formatForm, percentEncode } from "@routewright/typescript-common-runtime/wire"
import { TokenError } from "./errors.ts"
import { formatBasic } from "./request/schemes.ts"
import { readUpTo } from "./response/chunks.ts"
import { parserFor } from "./response/formats/text-parser.ts"
import type { CredentialContext, CredentialRequest } from "./types.ts"

export interface ClientCredentialsOptions {
  clientId: string
  clientSecret: string
  /** Replaces the `tokenUrl` of the scheme's `clientCredentials` flow. */
  tokenUrl?: string | URL | undefined
  /** Asked for in place of each operation's own, so that one token serves all. */
  scopes?: readonly string[] | undefined
  /** Where the id and the secret travel: in a Basic `Authorization` header, by default, or in the form. */
  authentication?: "header" | "body" | undefined
  /** Further fields of the form, such as `audience`. */
  parameters?: Readonly<Record<string, string>> | undefined
  /** Milliseconds that a request for a token may take. 30,000 by default. */
  timeout?: number | undefined
}

interface Token {
  readonly value: string
  /** In milliseconds. */
  readonly lifetime: number
}

interface Entry {
  readonly value: Promise<string>
  staleAt: number
}

const LONGEST_ANSWER = 1_048_576
/**
 * A token is renewed early, so that it does not expire on the way: by this many milliseconds or a tenth of
 * its life, whichever is less.
 */
const MARGIN = 30_000
/** The error codes of RFC 6749. Any other text from the server might quote the secret. */
const ERROR_CODE = /^(invalid_(request|client|grant|scope)|unauthorized_client|unsupported_grant_type)$/

/**
 * A credential for an OAuth 2 scheme, by the client credentials grant. It keeps a token for each set of scopes
 * until that expires or the API refuses it, and calls that need the same token share one request for it.
 */
export function clientCredentials(
  options: ClientCredentialsOptions,
): (request: CredentialRequest, context?: CredentialContext) => Promise<string> {
  const entries = new Map<string, Entry>()

  return async (request, context) => {
    const url = options.tokenUrl ?? context?.tokenUrl
    if (url === undefined) throw new TokenError("the description names no token URL for it; give `tokenUrl`")
    const scope = [...new Set(options.scopes ?? request.scopes)].sort().join(" ")
    const key = `${url} ${scope}`
    const kept = entries.get(key)
    const entry =
      kept && Date.now() < kept.staleAt ? kept : renew(() => requestToken(url, scope, options, context))
    entries.set(key, entry)
    context?.onRefused(() => {
      entry.staleAt = 0
    })
    return entry.value
  }
}

function renew(request: () => Promise<Token>): Entry {
  const askedAt = Date.now()
  const entry: Entry = {
    staleAt: Number.POSITIVE_INFINITY,
    value: request().then(
      ({ value, lifetime }) => {
        entry.staleAt = askedAt + lifetime - Math.min(MARGIN, lifetime / 10)
        return value
      },
      (error) => {
        entry.staleAt = 0
        throw error
      },
    ),
  }
  return entry
}

/** It takes no call's signal, since other calls may be waiting for the same token. */
async function requestToken(
  url: string | URL,
  scope: string,
  { clientId, clientSecret, authentication, parameters, timeout = 30_000 }: ClientCredentialsOptions,
  context: CredentialContext | undefined,
): Promise<Token> {
  const isInBody = authentication === "body"
  const basic = `Basic ${formatBasic({ username: percentEncode(clientId), password: percentEncode(clientSecret) })}`
  // React Native has no `AbortSignal.timeout`.
  const patience = new AbortController()
  const timer = setTimeout(() => patience.abort(), timeout)
  const init: RequestInit = {
    method: "POST",
    headers: {
      accept: "application/json",
      "content-type": "application/x-www-form-urlencoded",
      ...(!isInBody && { authorization: basic }),
    },
    body: formatForm({
      grant_type: "client_credentials",
      scope: scope || undefined,
      ...(isInBody && { client_id: clientId, client_secret: clientSecret }),
      ...parameters,
    }),
    redirect: "manual",
    signal: patience.signal,
  }
  try {
    const response = await (context?.fetch ?? fetch)(String(url), init)
    return tokenIn(response, new TextDecoder().decode(await readUpTo(response, LONGEST_ANSWER)))
  } catch (cause) {
    throw cause instanceof TokenError ? cause : new TokenError("the token endpoint did not answer", { cause })
  } finally {
    clearTimeout(timer)
  }
}

function tokenIn({ ok, status }: Response, text: string): Token {
  const { access_token, token_type = "bearer", expires_in, error } = Object(parserFor({}).loosely(text))
  if (!ok) {
    const code = ERROR_CODE.test(error) ? String(error) : undefined
    throw new TokenError(`the token endpoint answered with status ${status}${code ? ` (${code})` : ""}`, {
      status,
      code,
    })
  }
  if (typeof access_token !== "string" || access_token === "" || !/^bearer/i.test(token_type)) {
    throw new TokenError("the token endpoint's answer holds no bearer token", { status })
  }
  const seconds = Number(expires_in ?? Number.NaN)
  return { value: access_token, lifetime: Number.isNaN(seconds) ? Number.POSITIVE_INFINITY : seconds * 1000 }
}
