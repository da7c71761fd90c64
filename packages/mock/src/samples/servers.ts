import { unescape as decodeSegment } from "node:querystring"
import type { Input, Server } from "@routewright/core"
import type { Samples } from "@routewright/typescript-mock-runtime/server"

/** The base paths and URLs of the real API, from the `servers` of the description and of its operations. */
export function locationsOf({ servers, operations }: Input): Pick<Samples, "basePaths" | "servers"> {
  const lists = [servers, ...operations.map((it) => it.servers)].map((list) => list.map(urlOf))
  return {
    basePaths: [...new Set(lists.map(([first = ""]) => pathOf(first)))].filter(Boolean),
    servers: [...new Set(lists.flat())].filter((url) => /^https?:\/\/./.test(url)),
  }
}

function urlOf({ url, variables }: Server): string {
  const filled = variables.reduce((text, it) => text.replaceAll(`{${it.name}}`, () => it.default), url)
  return filled.replace(/\/+$/, "")
}

/** Not percent-encoded. `URL` would refuse a host that still has a variable in it. */
function pathOf(url: string): string {
  const [, path = ""] = /^(?:(?:[^/]*:)?\/\/[^/]*)?([^?#]*)/.exec(url) ?? []
  const segments = path.split("/").filter((it) => !/^\.{0,2}$/.test(it))
  return segments.map((it) => `/${decodeSegment(it)}`).join("")
}
