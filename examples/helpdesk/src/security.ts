import { createHmac, hash, timingSafeEqual } from "node:crypto"
import { HttpError } from "@routewright/typescript-express-runtime/errors"
import { jwtVerify, SignJWT } from "jose"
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

const LIFETIME = 3600

const areEqual = (a: string, b: string) =>
  timingSafeEqual(hash("sha256", a, "buffer"), hash("sha256", b, "buffer"))

export function createSecurity(secrets: Secrets): { security: Security; issueToken: IssueToken } {
  const key = Buffer.from(secrets.token)
  return {
    security: {
      client: ({ credential }) => areEqual(credential.password, secrets.client) && credential.username,

      async oauth({ credential, scopes }) {
        const token = await jwtVerify(credential, key, { algorithms: ["HS256"] }).catch(() => undefined)
        const granted = String(token?.payload.scope).split(" ")
        if (token && !scopes.every((scope) => granted.includes(scope))) throw new HttpError(403)
        return token
      },

      async signature({ credential, rawBody }) {
        const expected = createHmac("sha256", secrets.mail).update(await rawBody())
        return areEqual(credential, expected.digest("hex"))
      },
    },

    async issueToken({ body, security }, respond) {
      const access_token = await new SignJWT({ sub: security.client, scope: body.scope })
        .setProtectedHeader({ alg: "HS256" })
        .setExpirationTime(`${LIFETIME}s`)
        .sign(key)
      return respond
        .with200()
        .headers({ "cache-control": "no-store" })
        .body({ access_token, token_type: "Bearer", expires_in: LIFETIME })
    },
  }
}
