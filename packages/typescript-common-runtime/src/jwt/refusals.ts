// The answers of RFC 6750. They never quote the token or its claims.
import { errors } from "jose"
import { HttpError } from "../server/errors.ts"

export function invalidToken(reason: string): HttpError {
  const challenge = `Bearer error="invalid_token", error_description="${reason}"`
  return new HttpError(401, reason, { headers: { "www-authenticate": challenge } })
}

export function insufficientScope(needed: readonly string[]): HttpError {
  // The RFC allows only these characters in a scope, and a description can have any.
  const scope = needed.filter((it) => /^[!#-[\]-~]+$/.test(it)).join(" ")
  return new HttpError(403, `The token must grant ${needed.join(" and ")}`, {
    headers: { "www-authenticate": `Bearer error="insufficient_scope", scope="${scope}"` },
  })
}

/** A 401 where jose found fault with the token. Any other error is the server's, and stays as it is. */
export function refusalFor(error: unknown): unknown {
  if (!(error instanceof errors.JOSEError) || error instanceof errors.JWKSInvalid) return error
  if (error instanceof errors.JWTExpired) return invalidToken("The token has expired")
  if (error instanceof errors.JWTClaimValidationFailed) {
    const fault = error.reason === "missing" ? "is missing" : "is not accepted"
    return invalidToken(`The token's ${error.claim} claim ${fault}`)
  }
  const isMalformed = error instanceof errors.JWSInvalid || error instanceof errors.JWTInvalid
  return invalidToken(isMalformed ? "The token is not a signed JWT" : "The token's signature is not accepted")
}
