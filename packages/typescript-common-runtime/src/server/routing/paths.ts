/** The path of a request's target, as it was sent. */
export function pathOf(target: string): string {
  const start = target.startsWith("/") ? 0 : startOfPath(target)
  const query = target.indexOf("?")
  if (start >= 0 && (query < 0 || query > start) && !target.includes("#"))
    return query < 0 ? target.slice(start) : target.slice(start, query)
  const [, path] = /^(?:[a-z][a-z\d+.-]*:\/\/[^/?#]*)?([^?#]*)/i.exec(target) ?? []
  return path || "/"
}

/** Where the path starts in an absolute URL, as a web `Request` has. */
function startOfPath(url: string): number {
  const isHttp = url.startsWith("http://") || url.startsWith("https://")
  return isHttp ? url.indexOf("/", url.indexOf(":") + "://".length) : -1
}
