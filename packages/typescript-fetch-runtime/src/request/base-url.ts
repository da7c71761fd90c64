import type { Call } from "../call.ts"

/** Throws unless it is absolute. */
export function baseUrlOf({ api, key, operation, options, callOptions }: Call): URL {
  const general = options.baseUrl ?? api.baseUrl
  const own = operation.baseUrl === undefined ? undefined : (options.baseUrls?.[key] ?? operation.baseUrl)
  const url = resolve(callOptions.baseUrl ?? own ?? "", resolve(general ?? "/", pageUrl())?.href)
  if (!url?.host) throw new TypeError("baseUrl must be an absolute URL, such as https://example.com/v1")
  if (url.username || url.password) throw new TypeError("baseUrl must not hold credentials; use security")
  return url
}

/** Undefined outside a browser. */
export function pageUrl(): string | undefined {
  return Object(globalThis).location?.href
}

export function resolve(url: string | URL, base: string | undefined): URL | undefined {
  // React Native has no `URL.canParse`.
  try {
    return new URL(url, base)
  } catch {
    return undefined
  }
}
