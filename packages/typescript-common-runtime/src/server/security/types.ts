import type { PeerCertificate } from "node:tls"

export interface BasicCredential {
  readonly username: string
  readonly password: string
}

type CredentialOf<Scheme> = Scheme extends { scheme: "basic" }
  ? BasicCredential
  : Scheme extends { type: "mutualTLS" }
    ? PeerCertificate
    : string

export interface SecurityInput<Credential> {
  readonly credential: Credential
  /** The scopes that the operation requires. Checking them is up to the handler. */
  readonly scopes: readonly string[]
  /**
   * The body's bytes as they were sent, within the limits, for checking a signature. The handler still gets
   * the decoded body.
   */
  readonly rawBody: () => Promise<Buffer>
}

export type Refused = false | null | undefined | 0 | ""

/** Returns the principal, or something falsy to refuse. `Native` is the framework's `req` or `ctx`. */
export type SecurityHandler<Credential, Principal, Native> = (
  input: SecurityInput<Credential>,
  native: Native,
) => Principal | Refused | PromiseLike<Principal | Refused>

export type SecurityHandlersFor<Schemes, Principals, Native> = {
  readonly [Name in keyof Schemes]: SecurityHandler<
    CredentialOf<Schemes[Name]>,
    Name extends keyof Principals ? Principals[Name] : unknown,
    Native
  >
}

/** `input.security`, for alternatives such as `["bearer"] | ["key", "signature"] | []`. */
export type Secured<
  Principals,
  Alternatives extends readonly (keyof Principals)[],
  Names extends keyof Principals = Alternatives[number],
> = Alternatives extends unknown
  ? Pick<Principals, Alternatives[number]> & { [Name in Exclude<Names, Alternatives[number]>]?: undefined }
  : never

export interface SecurityOption<Handlers, Needed extends keyof Handlers> {
  /** A handler for each scheme, or `"external"` where the app's own middleware authenticates. */
  readonly security: (Pick<Handlers, Needed> & Partial<Handlers>) | "external"
}
