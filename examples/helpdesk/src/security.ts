import { createHmac, hash, timingSafeEqual } from "node:crypto"
import { jwtBearer } from "@routewright/typescript-express-runtime/jwt"
import { SignJWT } from "jose"
import type { IssueToken, Security } from "./generated/generated.js"

declare module "./generated/generated.js" {
  interface Principals {
    /** The client's id. */
    client: string
  }
}

export interface Secrets {
  readonly token: string
  readonly client: string
  readonly mail: string
}

/** The service issues its own tokens, so it is both their issuer and their audience. */
const SERVICE = "helpdesk"
const LIFETIME = 3600

const areEqual = (a: string, b: string) =>
  timingSafeEqual(hash("sha256", a, "buffer"), hash("sha256", b, "buffer"))

export function createSecurity(secrets: Secrets): { security: Security; issueToken: IssueToken } {
  return {
    security: {
      client: ({ credential }) => areEqual(credential.password, secrets.client) && credential.username,

      oauth: jwtBearer({ issuer: SERVICE, audience: SERVICE, secret: secrets.token }),

      async signature({ credential, rawBody }) {
        const expected = createHmac("sha256", secrets.mail).update(await rawBody())
        return areEqual(credential, expected.digest("hex"))
      },
    },

    async issueToken({ body, security }, respond) {
      const access_token = await new SignJWT({ sub: security.client, scope: body.scope })
        .setProtectedHeader({ alg: "HS256" })
        .setIssuer(SERVICE)
        .setAudience(SERVICE)
        .setExpirationTime(`${LIFETIME}s`)
        .sign(Buffer.from(secrets.token))
      return respond
        .with200()
        .headers({ "cache-control": "no-store" })
        .body({ access_token, token_type: "Bearer", expires_in: LIFETIME })
    },
  }
}
