/** The path of a request's target, as it was sent. */
export function pathOf(target: string): string {
  if (target.startsWith("/") && !target.includes("#")) {
    const end = target.indexOf("?")
    return end < 0 ? target : target.slice(0, end)
  }
  const [, path] = /^(?:[a-z][a-z\d+.-]*:\/\/[^/?#]*)?([^?#]*)/i.exec(target) ?? []
  return path || "/"
}
