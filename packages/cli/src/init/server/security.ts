import type { GeneratedFile, Input, SecurityScheme } from "@routewright/core"
import { propertyKey, schemesUsedBy } from "@routewright/typescript-codegen"
import { NOT_IMPLEMENTED, servedBy } from "../../stubs/stubs.ts"
import type { ServerProject } from "./project.ts"

export function requiredSchemes(input: Input): SecurityScheme[] {
  const used = schemesUsedBy(servedBy(input))
  return input.securitySchemes.filter(({ name }) => used.has(name))
}

export function verifiesTokens(input: Input): boolean {
  return requiredSchemes(input).some(takesJwt)
}

function takesJwt(scheme: SecurityScheme): boolean {
  if (scheme.type === "http") return scheme.scheme === "bearer" && /\bjwt\b/i.test(scheme.bearerFormat ?? "")
  return scheme.type === "oauth2" || scheme.type === "openIdConnect"
}

/** `jwtBearer` for each scheme that takes a JWT, and for any other a handler that answers 501. */
export function securityFiles(project: ServerProject): GeneratedFile[] {
  const schemes = requiredSchemes(project.input)
  if (schemes.length === 0) return []
  const prefixes = variablePrefixes(schemes.filter(takesJwt))
  const handlers = schemes.map((scheme) => {
    const prefix = prefixes.get(scheme)
    return prefix === undefined
      ? `// Returns the principal that the credential stands for, or false to refuse it.
        async ${propertyKey(scheme.name)}(_request) ${NOT_IMPLEMENTED},`
      : jwtHandler(scheme, prefix)
  })
  const shared = project.generated(project.shared)
  const principals = `// What handlers find in \`input.security\`.
    declare module ${shared} {
      interface Principals {
        ${[...prefixes.keys()].map(({ name }) => `${propertyKey(name)}: JwtClaims`).join("\n")}
      }
    }`
  const imports = [
    prefixes.size < schemes.length && `import { HttpError } from ${project.runtime("errors")}`,
    prefixes.size > 0 && `import { type JwtClaims, jwtBearer } from ${project.runtime("jwt")}`,
    `import type { Security } from ${shared}`,
  ]
  const content = `${imports.filter(Boolean).join("\n")}

    ${prefixes.size > 0 ? principals : ""}

    export const security = {
      ${handlers.join("\n\n")}
    } satisfies Partial<Security>`
  return [{ path: "src/security.ts", content }]
}

function jwtHandler(scheme: SecurityScheme, prefix: string): string {
  return `// Accepts no token until ${prefix}_ISSUER and ${prefix}_AUDIENCE are set.
    ${propertyKey(scheme.name)}: jwtBearer({
      issuer: process.env.${prefix}_ISSUER,
      audience: process.env.${prefix}_AUDIENCE,
      // Only for an issuer without OpenID discovery.
      jwksUri: process.env.${prefix}_JWKS_URI,
      ${scheme.type === "http" ? `secret: process.env.${prefix}_SECRET,` : ""}
    }),`
}

/**
 * The prefix of each scheme's environment variables. Schemes must not share one, or a token for one would
 * pass for another.
 */
function variablePrefixes(schemes: readonly SecurityScheme[]): Map<SecurityScheme, string> {
  const wordsOf = (name: string) => name.match(/[A-Z]*[a-z\d]+|[A-Z]+/g) ?? []
  const wishes = schemes.map(({ name }) => ["JWT", ...wordsOf(name)].join("_").toUpperCase())
  const areDistinct = new Set(wishes).size === wishes.length
  const prefixOf = (index: number) => (areDistinct ? `${wishes[index]}` : `${wishes[index]}_${index + 1}`)
  return new Map(schemes.map((scheme, index) => [scheme, schemes.length === 1 ? "JWT" : prefixOf(index)]))
}
