import { writeKey } from "../../schema/values/value-type.ts"
import type { SecurityScheme, SecuritySchemes } from "../../wire/security.ts"
import type { Operation } from "../descriptor.ts"
import { asExposed, statusOf } from "../errors.ts"
import type { Exchange } from "../exchange.ts"
import { getOwn, isError } from "../values.ts"
import { type Credential, challengeOf, credentialOf } from "./credentials.ts"
import type { AnySecurityHandler, SecurityHandlers } from "./handlers.ts"
import type { RawBodyReader } from "./raw-body.ts"

/** Resolves to the principals by scheme, or rejects with a `Refusal`. */
export type Guard = (exchange: Exchange) => Promise<object>

/** No requirement was met. `cause` is what a security handler threw to say so, if any did. */
export class Refusal extends Error {
  readonly status: 401 | 403
  readonly headers: Readonly<Record<string, string>>

  constructor(challenges: string, cause: unknown) {
    const exposed = asExposed(cause)
    const status = statusOf(cause) === 403 ? 403 : 401
    const message =
      status === 403 ? "The credentials do not allow this" : "Credentials are missing or not valid"
    super(exposed?.message ?? message, { cause })
    this.status = status
    this.headers = { ...(status === 401 && { "www-authenticate": challenges }), ...exposed?.headers }
  }
}

interface Check {
  readonly name: string
  readonly scheme: SecurityScheme
  readonly scopes: readonly string[]
  readonly handler: AnySecurityHandler
}

export function createGuard(
  requirements: NonNullable<Operation["security"]>,
  schemes: SecuritySchemes,
  handlers: SecurityHandlers,
  readRawBody: RawBodyReader,
): Guard {
  const checkOf = ([name, scopes]: [string, readonly string[]]): Check => {
    const scheme = getOwn(schemes, name)
    const handler = handlers.get(name)
    if (scheme === undefined || handler === undefined)
      throw new Error(`the security scheme ${name} is not defined`)
    return { name, scheme, scopes, handler }
  }
  // The empty requirement goes last, so that a client who may stay anonymous is still recognised.
  const alternatives = requirements
    .map((requirement) => Object.entries(requirement).map(checkOf))
    .sort((a, b) => Number(a.length === 0) - Number(b.length === 0))
  const challenges = [...new Set(alternatives.flat().map((it) => challengeOf(it.name, it.scheme)))].join(", ")

  return async (exchange) => {
    let reason: unknown
    for (const checks of alternatives) {
      try {
        const principals = await meet(checks, exchange, () => readRawBody(exchange))
        if (principals !== undefined) return principals
      } catch (error) {
        const status = statusOf(error)
        if (status !== 401 && status !== 403) throw error
        if (statusOf(reason) !== 403) reason = error
      }
    }
    throw new Refusal(challenges, reason)
  }
}

async function meet(
  checks: readonly Check[],
  exchange: Exchange,
  rawBody: () => Promise<Buffer>,
): Promise<object | undefined> {
  const credentials = checks.map(({ scheme }) => credentialOf(scheme, exchange))
  if (credentials.includes(undefined)) return undefined
  const principals = {}
  for (const [index, { name, scopes, handler }] of checks.entries()) {
    const credential = credentials[index]
    try {
      const principal = await handler({ credential, scopes, rawBody }, exchange.native[0])
      if (!principal) return undefined
      // A returned error, as from `.catch((error) => error)`, is truthy and must not pass for a principal.
      if (isError(principal)) throw principal
      writeKey(principals, name, principal)
    } catch (error) {
      throw redact(error, credential)
    }
  }
  return principals
}

/** Libraries quote the token in their errors, and errors get logged. */
function redact(error: unknown, credential: Credential | undefined): unknown {
  const secret =
    typeof credential === "object" ? ("password" in credential ? credential.password : "") : credential
  if (!secret) return error
  const hide = (text: string) => text.replaceAll(secret, "[redacted]")
  if (typeof error === "string") return hide(error)
  if (error instanceof Error && error.message.includes(secret)) {
    Reflect.set(error, "stack", hide(error.stack ?? ""))
    Reflect.set(error, "message", hide(error.message))
  }
  return error
}
