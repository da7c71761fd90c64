import type { Api, BasicCredential, Credential } from "@routewright/typescript-fetch-runtime/client"
import type { Service } from "../setup.ts"

type Secret = string | BasicCredential

/** By the names of schemes, as the client takes them. */
export type Security = Readonly<Record<string, Credential<Secret>>>

export const HIDDEN = "REDACTED"
const MADE_UP = "contract-tests"

/** Gives each request its credentials, and remembers them so that no message shows one. */
export class Credentials {
  readonly #api: Api
  readonly #service: Service
  readonly #secrets = new Set<string>()

  constructor(api: Api, service: Service) {
    this.#api = api
    this.#service = service
  }

  /** Whether the user has given all that one of the operation's requirements asks for. */
  areGiven(operation: string): boolean {
    return this.#requirementsMet(operation).length > 0
  }

  /**
   * The user's credentials if they suffice, and otherwise made-up ones, which a mock accepts and a real
   * server refuses.
   */
  right(operation: string): Security {
    const entries = Object.entries(this.#api.securitySchemes ?? {}).map(([name, scheme]) => {
      const isBasic = scheme.type === "http" && scheme.scheme === "basic"
      const madeUp = isBasic ? { username: MADE_UP, password: MADE_UP } : MADE_UP
      const source = this.#service.security?.[name] || (this.areGiven(operation) ? undefined : madeUp)
      return [name, this.#provider(source)]
    })
    return Object.fromEntries(entries)
  }

  /**
   * Credentials in which exactly one is altered: one set for each scheme of each requirement that the user
   * can meet.
   */
  wrong(operation: string): { readonly scheme: string; readonly security: Security }[] {
    return this.#requirementsMet(operation).flatMap((names) =>
      names.map((scheme) => {
        const entries = names.map((name) => [
          name,
          this.#provider(this.#service.security?.[name], name === scheme),
        ])
        return { scheme, security: Object.fromEntries(entries) }
      }),
    )
  }

  keepSecret(secret: unknown): void {
    const text = String(secret ?? "")
    if (text !== "") this.#secrets.add(text).add(encodeURIComponent(text))
  }

  hide(text: string): string {
    return [...this.#secrets]
      .sort((a, b) => b.length - a.length)
      .reduce((it, secret) => it.replaceAll(secret, HIDDEN), text)
  }

  #requirementsMet(operation: string): string[][] {
    const { security = {} } = this.#service
    return (this.#api.operations[operation]?.security ?? [])
      .map((requirement) => Object.keys(requirement))
      .filter((names) => names.length > 0 && names.every((it) => security[it]))
  }

  #provider(source: Credential<Secret>, isWrong = false): Credential<Secret> {
    const { baseUrl, fetch } = this.#service
    return async (asked, context) => {
      // The description's token URL is used only if it is on the server under test.
      const isHere =
        context?.tokenUrl !== undefined && new URL(context.tokenUrl).origin === new URL(baseUrl).origin
      const own = context && {
        ...context,
        fetch,
        tokenUrl: isHere ? context.tokenUrl : undefined,
        // The refusal of an altered token says nothing against the real one.
        ...(isWrong && { onRefused: () => {} }),
      }
      const given = typeof source === "function" ? await source(asked, own) : source
      const sent = given && isWrong ? altered(given) : given
      for (const it of [given, sent]) this.keepSecret(typeof it === "object" ? it.password : it)
      return sent
    }
  }
}

/**
 * Changes one character, so that the secret still looks right and only a real check refuses it. The character
 * is near the end, which in a JWT is the signature, but not last, since base64 ignores some bits there.
 */
function altered(secret: Secret): Secret {
  if (typeof secret !== "string") return { ...secret, password: String(altered(secret.password)) }
  const at = Math.max(0, secret.length - 4)
  const old = secret.charAt(at).toLowerCase()
  const [usual, other] = /\d/.test(old) ? ["1", "2"] : ["a", "b"]
  return secret.slice(0, at) + (old === usual ? other : usual) + secret.slice(at + 1)
}
