import { didYouMean } from "../diagnostics/suggest.ts"
import type { Located, Location } from "../location.ts"
import {
  entriesOf,
  extensionsOf,
  type Fields,
  field,
  fieldsOf,
  isObject,
  itemsOf,
  textOf,
} from "../values.ts"
import { checkOperationSecurity, checkRootSecurity } from "./checks/stray-security.ts"
import { type Context, follow, isToken } from "./context.ts"
import type { OAuthFlow, SecurityRequirement, SecurityScheme } from "./model.ts"

const SCHEME_REFERENCE = "#/components/securitySchemes/"
const FLOWS = [
  "implicit",
  "password",
  "clientCredentials",
  "authorizationCode",
  "deviceAuthorization",
] as const
const FALLBACK = "So that its operations stay protected, it is taken for a bearer token."

/** Reads schemes and requirements. A mistake in either never makes an operation public. */
export class SecurityReader {
  readonly #context: Context
  readonly #schemes = new Map<string, SecurityScheme>()
  readonly #undeclared = new Map<string, SecurityScheme>()
  readonly #default: readonly SecurityRequirement[]

  constructor(context: Context) {
    this.#context = context
    const { root } = context.description
    for (const [name, node] of entriesOf(field(field(root, "components"), "securitySchemes"))) {
      this.#schemes.set(name, this.#readScheme(name, follow(node, context)))
    }
    checkRootSecurity(root, context.reporter)
    this.#default = this.#readList(field(root, "security")) ?? []
  }

  get schemes(): SecurityScheme[] {
    return [...this.#schemes.values(), ...this.#undeclared.values()]
  }

  /**
   * `chain` is an operation followed by the targets of its `$ref`s. The first `security` among them applies.
   */
  requirementsOf(chain: readonly Located[]): readonly SecurityRequirement[] {
    for (const operation of chain) checkOperationSecurity(operation, this.#context.reporter)
    return chain.map((it) => this.#readList(field(it, "security"))).find(Boolean) ?? this.#default
  }

  #readList(list: Located): SecurityRequirement[] | undefined {
    if (list.value === undefined || list.value === null) return undefined
    // `security: {}` counts as absent. Read as `[{}]`, it would make the operation public.
    const single = isObject(list.value) && Object.keys(list.value).length === 0 ? undefined : [list]
    return (Array.isArray(list.value) ? itemsOf(list) : single)?.map((node) => this.#readRequirement(node))
  }

  #readRequirement(node: Located): SecurityRequirement {
    if (typeof node.value === "string") return new Map([[this.#declare(node.value, node.location), []]])
    if (!isObject(node.value)) {
      this.#context.reporter.error({
        code: "unclear-security",
        message: "A security requirement must map the names of schemes to lists of scopes.",
        advice: "Write `- schemeName: []`, or `- {}` to admit anybody.",
        location: node.location,
      })
    }
    return new Map(
      entriesOf(node).map(([name, scopes]) => [
        this.#declare(name, scopes.location),
        this.#readScopes(scopes),
      ]),
    )
  }

  #readScopes({ value, location }: Located): string[] {
    const scopes: unknown[] = [value].flat(Infinity)
    if (scopes.some((scope) => isObject(scope) && Object.keys(scope).length > 0)) {
      this.#context.reporter.error({
        code: "unclear-security",
        message: "These scopes are not a list of names, so nobody would be asked for them.",
        advice: "Write `[read, write]`. In YAML, a name with a colon and a space needs quotes.",
        location,
      })
    }
    return scopes.flatMap((scope) => textOf(scope) ?? [])
  }

  #declare(written: string, location: Location): string {
    const name = written.startsWith(SCHEME_REFERENCE) ? written.slice(SCHEME_REFERENCE.length) : written
    if (this.#schemes.has(name)) return name
    this.#context.reporter.invalid({
      code: "unknown-security-scheme",
      message: `\`components.securitySchemes\` has no \`${name}\`. ${FALLBACK}`,
      advice: didYouMean(name, this.#schemes.keys()),
      location,
    })
    if (!this.#undeclared.has(name)) this.#undeclared.set(name, bearer(name, location))
    return name
  }

  #readScheme(name: string, { value, location }: Located): SecurityScheme {
    const fields = fieldsOf(value)
    const common = {
      name,
      location,
      description: textOf(fields.description),
      extensions: extensionsOf(fields),
    }
    const { type } = fields
    const parameter = textOf(fields.name)
    const place = (["header", "query", "cookie"] as const).find((it) => it === fields.in)
    const scheme = textOf(fields.scheme)?.toLowerCase() ?? ""
    if (type === "apiKey" && parameter && place) return { ...common, type, in: place, parameter }
    if (type === "http" && isToken(scheme))
      return {
        ...common,
        type,
        scheme,
        spelling: unusualSpelling(String(fields.scheme)),
        bearerFormat: textOf(fields.bearerFormat),
      }
    if (type === "oauth2") return { ...common, type, flows: readFlows(fieldsOf(fields.flows)) }
    if (type === "openIdConnect")
      return { ...common, type, openIdConnectUrl: textOf(fields.openIdConnectUrl) }
    if (type === "mutualTLS") return { ...common, type }
    if (type === "basic") return { ...common, type: "http", scheme: type }
    const message = `The security scheme \`${name}\` does not say where its credential is. ${FALLBACK}`
    this.#context.reporter.invalid({ code: "unclear-security-scheme", message, location })
    return bearer(name, location)
  }
}

function unusualSpelling(scheme: string): string | undefined {
  return /.[A-Z]/.test(scheme) && !/^(basic|bearer)$/i.test(scheme) ? scheme : undefined
}

function readFlows(flows: Fields): OAuthFlow[] {
  return FLOWS.filter((type) => isObject(flows[type])).map((type) => {
    const { authorizationUrl, tokenUrl, refreshUrl, scopes } = fieldsOf(flows[type])
    return {
      type,
      authorizationUrl: textOf(authorizationUrl),
      tokenUrl: textOf(tokenUrl),
      refreshUrl: textOf(refreshUrl),
      scopes: new Map(Object.entries(fieldsOf(scopes)).map(([name, text]) => [name, textOf(text) ?? ""])),
    }
  })
}

function bearer(name: string, location: Location): SecurityScheme {
  return { name, location, description: undefined, type: "http", scheme: "bearer" }
}
