// Rewrites URLs in replies to point at the mock. A client that followed one to the real API would send it its
// credentials.
import { type Editor, type Path, partsOf, plainName } from "../editor.ts"

const ORIGIN = /^(https?:)?\/\/[^/?#{\s]*/i
const ONWARD = /^(odata)?(next|prev|previous|first|last|self)(page|records)?(link|url|uri|href)?$|^location$/
const LINK = /<([^>]*)>((?:[^,"]|"[^"]*")*)/g

/** Points at the mock each URL in a body that is the real API's, or that has a name such as `next`. */
export function redirectBody(body: Editor, here: URL, servers: readonly string[]): void {
  const edits = [...partsOf(body.value)].flatMap(([path, value]) => {
    if (typeof value !== "string" || !ORIGIN.test(value)) return []
    const leadsOn = isOnward(path) || servers.some((server) => isUnder(server, value))
    return leadsOn ? [{ path, values: [moved(value, here), null, undefined] }] : []
  })
  body.setAll(edits)
}

/** The same for each URL in the headers. With `isLastPage`, `Link` names no other page. */
export function redirectHeaders(headers: Editor, here: URL, isLastPage: boolean): void {
  for (const [name, value] of Object.entries(Object(headers.value))) {
    if (name === "link") {
      const links = linksFor([value].flat().join(), here, isLastPage)
      headers.set([name], links.join(", "), links, undefined)
    } else if (typeof value === "string" && ORIGIN.test(value) && !name.startsWith("access-control-")) {
      headers.set([name], moved(value, here), value.replace(ORIGIN, ""), undefined)
    }
  }
}

function linksFor(header: string, here: URL, isLastPage: boolean): string[] {
  const links = [...header.matchAll(LINK)].flatMap(([, url = "", parameters = ""]) => {
    const [, relations = ""] = /;\s*rel\s*=\s*"?([^";]*)/i.exec(parameters) ?? []
    if (isLastPage && /\b(next|prev|previous)\b/i.test(relations)) return []
    const isThisPage = isLastPage && /\b(first|last)\b/i.test(relations)
    return `<${isThisPage ? here.href : moved(url, here)}>${parameters.trimEnd()}`
  })
  return links.length > 0 ? links : [`<${here.href}>; rel="first"`]
}

function isOnward(path: Path): boolean {
  const name = plainName(path.at(-1))
  return ONWARD.test(/^(href|url|link)$/.test(name) ? plainName(path.at(-2)) : name)
}

function isUnder(server: string, url: string): boolean {
  return url.startsWith(server) && /^([/?#{]|$)/.test(url.slice(server.length))
}

/** Replaces only the origin. The rest stays as written, since it may be a URI template. */
function moved(url: string, here: URL): string {
  return url.replace(ORIGIN, () => here.origin)
}
