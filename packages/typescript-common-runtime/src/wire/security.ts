export type SecuritySchemes = Readonly<Record<string, SecurityScheme>>

export type SecurityScheme =
  | { readonly type: "apiKey"; readonly in: "header" | "query" | "cookie"; readonly name: string }
  | {
      readonly type: "http"
      /** Lower-case. */
      readonly scheme: string
      /** As a client sends it, where that is not with a first capital alone: `DPoP`. */
      readonly spelling?: string
    }
  | { readonly type: "oauth2" | "openIdConnect" | "mutualTLS" }
