import { errors, type JWTPayload, type JWTVerifyGetKey, type JWTVerifyOptions, jwtVerify } from "jose"
import type { Refused, SecurityInput } from "../server/security/types.ts"
import { keysOf } from "./keys.ts"
import { insufficientScope, invalidToken, refusalFor } from "./refusals.ts"
import type { JwtBearerOptions, JwtClaims } from "./types.ts"

type Token = Pick<SecurityInput<string>, "credential" | "scopes">

interface PrincipalOption<Principal, Native> {
  /** Makes the principal of a verified token, or returns something falsy to refuse it. */
  readonly principal: (
    claims: JwtClaims,
    native: Native,
  ) => Principal | Refused | PromiseLike<Principal | Refused>
}

/** A security handler that verifies a JWT and the operation's scopes. The principal is the token's claims. */
export function jwtBearer(
  options: JwtBearerOptions & { readonly principal?: undefined },
): (token: Token) => Promise<JwtClaims>
/** A security handler that verifies a JWT and the operation's scopes. `principal` makes the principal. */
export function jwtBearer<Principal, Native = unknown>(
  options: JwtBearerOptions & PrincipalOption<Principal, Native>,
): (token: Token, native: Native) => Promise<Principal>
export function jwtBearer(
  options: JwtBearerOptions & {
    readonly principal?: PrincipalOption<unknown, unknown>["principal"] | undefined
  },
): (token: Token, native?: unknown) => Promise<unknown> {
  const { issuer, audience = [], algorithms, clockTolerance = 0 } = options
  const { scopes: grantedBy = usualScopes, principal = (claims) => claims } = options
  const audiences = [audience].flat().filter(Boolean)
  // Do not throw yet: these usually come from the environment, which a build or a first run may lack.
  if (!issuer || audiences.length === 0) {
    const unset = issuer ? "audience" : "issuer"
    return () => Promise.reject(new Error(`jwtBearer accepts no token, since its ${unset} is not set`))
  }

  const keys = keysOf(issuer, options)
  const demands: JWTVerifyOptions = {
    issuer,
    audience: audiences,
    requiredClaims: ["exp"],
    clockTolerance,
    ...(algorithms && { algorithms: [...algorithms] }),
  }

  return async ({ credential, scopes }, native) => {
    const payload = await verify(credential, keys, demands).catch((error) =>
      Promise.reject(refusalFor(error)),
    )
    if (payload.sub !== undefined && typeof payload.sub !== "string")
      throw invalidToken("The token's sub claim is not a string")
    const claims = payload as JwtClaims

    const granted = scopes.length > 0 ? listOf(await grantedBy(claims)) : []
    if (!scopes.every((scope) => granted.includes(scope))) throw insufficientScope(scopes)

    const accepted = await principal(claims, native)
    if (!accepted) throw invalidToken("The token is not accepted")
    return accepted
  }
}

async function verify(token: string, keys: JWTVerifyGetKey, demands: JWTVerifyOptions): Promise<JWTPayload> {
  try {
    return (await jwtVerify(token, keys, demands)).payload
  } catch (error) {
    if (!(error instanceof errors.JWKSMultipleMatchingKeys)) throw error
    // A token without `kid` may be signed with any of the keys.
    for await (const key of error) {
      try {
        return (await jwtVerify(token, key, demands)).payload
      } catch (fault) {
        if (!(fault instanceof errors.JWSSignatureVerificationFailed)) throw fault
      }
    }
    throw error
  }
}

function usualScopes({ scope, scp }: JwtClaims): unknown[] {
  return [scope, scp].flatMap(listOf)
}

/** Issuers write scopes as a list, or as text with spaces between them. */
function listOf(scopes: unknown): unknown[] {
  return typeof scopes === "string" ? scopes.split(" ") : Array.isArray(scopes) ? scopes : []
}
