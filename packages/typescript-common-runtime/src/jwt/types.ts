import type { KeyObject, webcrypto } from "node:crypto"

/** What a verified token says. */
export interface JwtClaims {
  readonly iss: string
  readonly aud: string | readonly string[]
  /** Seconds since 1970. */
  readonly exp: number
  readonly sub?: string
  readonly [claim: string]: unknown
}

/** PEM text (a public key or a certificate), a key object, a JWK or a set of JWKs. */
export type PublicKey =
  | string
  | KeyObject
  | webcrypto.CryptoKey
  | { readonly kty?: string | undefined }
  | { readonly keys: readonly object[] }

/** The keys are found by OpenID discovery from `issuer`, unless one of `jwksUri`, `key` and `secret` is given. */
export interface JwtBearerOptions {
  /** The tokens' `iss`, letter for letter. While it is undefined or empty, every token gets a 500. */
  readonly issuer: string | undefined
  /** A token's `aud` must have this, or one of these. While it is undefined or empty, every token gets a 500. */
  readonly audience: string | readonly string[] | undefined
  /** Where the issuer publishes its keys. */
  readonly jwksUri?: string | URL | undefined
  /** The issuer's public key. */
  readonly key?: PublicKey | undefined
  /** For tokens that are signed with HS256, HS384 or HS512. */
  readonly secret?: string | Uint8Array | undefined
  /** Narrows the accepted algorithms, which by default are all that fit the key. */
  readonly algorithms?: readonly string[] | undefined
  /** Seconds by which the issuer's clock may differ from this one. 0 by default. */
  readonly clockTolerance?: number | undefined
  /** The scopes that a token grants, for an issuer that puts them in neither `scope` nor `scp`. */
  readonly scopes?: ((claims: JwtClaims) => unknown) | undefined
  /** Replaces the global `fetch` for requests to the issuer. */
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined
}
