import { didYouMean } from "../diagnostics/suggest.ts"
import type { Located, Location } from "../location.ts"
import { entriesOf, field, fieldsOf, isObject, itemsOf, textOf } from "../values.ts"
import { type Context, follow, isToken } from "./context.ts"
import type { SecurityRequirement, SecurityScheme } from "./model.ts"

const SCHEME_REFERENCE = "#/components/securitySchemes/"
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
    this.#default = this.#readList(field(root, "security")) ?? []
  }

  get schemes(): SecurityScheme[] {
    return [...this.#schemes.values(), ...this.#undeclared.values()]
  }

  requirementsOf(operation: Located): readonly SecurityRequirement[] {
    return this.#readList(field(operation, "security")) ?? this.#default
  }

  #readList(list: Located): SecurityRequirement[] | undefined {
    if (list.value === undefined || list.value === null) return undefined
    // An empty mapping in place of the list must not pass for the requirement that admits anybody.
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
      entriesOf(node).map(([name, { value, location }]) => [
        this.#declare(name, location),
        [value].flat().flatMap((scope) => textOf(scope) ?? []),
      ]),
    )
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
    const common = { name, location, description: textOf(fields.description) }
    const { type } = fields
    const parameter = textOf(fields.name)
    const place = (["header", "query", "cookie"] as const).find((it) => it === fields.in)
    const scheme = textOf(fields.scheme)?.toLowerCase() ?? ""
    if (type === "apiKey" && parameter && place) return { ...common, type, in: place, parameter }
    if (type === "http" && isToken(scheme)) return { ...common, type, scheme }
    if (type === "oauth2" || type === "openIdConnect" || type === "mutualTLS") return { ...common, type }
    if (type === "basic") return { ...common, type: "http", scheme: type }
    const message = `The security scheme \`${name}\` does not say where its credential is. ${FALLBACK}`
    this.#context.reporter.invalid({ code: "unclear-security-scheme", message, location })
    return bearer(name, location)
  }
}

function bearer(name: string, location: Location): SecurityScheme {
  return { name, location, description: undefined, type: "http", scheme: "bearer" }
}
