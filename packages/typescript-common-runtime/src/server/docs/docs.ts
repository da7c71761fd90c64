import { stringify } from "../../wire/json.ts"
import { ASSETS, openAssets } from "./assets.ts"
import { CONTENT_POLICY, pageIn, startScript } from "./page.ts"

export interface DocsOptions {
  /** The export of `description.ts`, which `--emit-description` generates. */
  readonly description: object
  /** The page's path from the app's root; `/docs` by default. The description is at `<path>/openapi.json`. */
  readonly path?: string | undefined
  /** For a bundled server: the folder that its build filled with `copyDocsAssets`. */
  readonly assets?: string | undefined
}

export interface ServeDocsOptions extends DocsOptions {
  /** Where the routers are mounted. The page's "Try it out" sends its requests there. */
  readonly basePath?: string | undefined
}

export interface DocsReply {
  readonly status: number
  readonly headers: Readonly<Record<string, string>>
  readonly body: string | Uint8Array
}

/** Undefined for a request that is not for the docs. */
export type Docs = (method: string, path: string) => Promise<DocsReply> | undefined

export function createDocs(options: ServeDocsOptions): Docs & { readonly paths: readonly string[] } {
  const { description, path = "/docs", basePath = "" } = options
  if (typeof description !== "object" || description === null) {
    throw new TypeError("docs.description must be the description. Generate it with --emit-description.")
  }
  if (!/^(?:\/[\w.~-]+)*\/?$/.test(path) || path === "") {
    throw new TypeError('docs.path must be a plain path, such as "/docs"')
  }
  const readAsset = openAssets(options.assets)
  const root = path.replace(/\/$/, "")
  const segments = root.split("/").slice(1)
  const api = `./${"../".repeat(segments.length)}${basePath.replace(/^\//, "")}`

  const files = new Map<string, () => Promise<DocsReply>>()
  const serve = (at: string, type: string, read: () => DocsReply["body"] | Promise<DocsReply["body"]>) =>
    files.set(at, async () => ({ status: 200, headers: headersFor(type), body: await read() }))

  let json: string | undefined
  serve(root, "text/html", () => pageIn(`./${segments.at(-1)}/`))
  serve(`${root}/`, "text/html", () => pageIn("./"))
  serve(`${root}/start.js`, "text/javascript", () => startScript(api))
  serve(`${root}/openapi.json`, "application/json", () => (json ??= String(stringify(description))))
  for (const [name, type] of Object.entries(ASSETS)) serve(`${root}/${name}`, type, () => readAsset(name))

  const docs: Docs = (method, at) => (method === "GET" || method === "HEAD" ? files.get(at)?.() : undefined)
  return Object.assign(docs, { paths: [...files.keys()] })
}

function headersFor(type: string): DocsReply["headers"] {
  return {
    "content-type": `${type}; charset=utf-8`,
    "content-security-policy": CONTENT_POLICY,
    "x-content-type-options": "nosniff",
  }
}
