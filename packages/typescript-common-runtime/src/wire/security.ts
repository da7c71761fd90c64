export type SecuritySchemes = Readonly<Record<string, SecurityScheme>>

export type SecurityScheme =
  | { readonly type: "apiKey"; readonly in: "header" | "query" | "cookie"; readonly name: string }
  | {
      readonly type: "http"
      /** Lower-case. */
      readonly scheme: string
      /** The spelling that a client sends, if it is not simply capitalized, as in `DPoP`. */
      readonly spelling?: string
    }
  | { readonly type: "oauth2" | "openIdConnect" | "mutualTLS" }
