// Supports `router.url(name)`, which looks for a layer of that name, also from a router that nests this one.
import type KoaRouter from "@koa/router"
import type { Layer } from "@koa/router"
import type { Operations } from "@routewright/typescript-common-runtime/server"
import { asLiteralPattern } from "./layer.ts"

/** A layer that has a name and a URL, and matches nothing. Its `path` is only its prefixes. */
interface NameLayer extends Layer {
  readonly operationPath: string
}

/** Own properties of each such layer, since a router that nests this one copies only those. */
const BEHAVIOUR = {
  match: () => false,
  url,
  setPrefix(this: NameLayer, prefix: string): Layer {
    this.path = prefix.replace(/\/$/, "") + prefixOf(this) || "/"
    return this
  },
}

/** Registers each operation under its operationId and under its handler's key. */
export function registerNames(router: KoaRouter, operations: Operations): void {
  const model = Object.assign(router.register("/", [], []), BEHAVIOUR)
  router.stack.pop()
  for (const [key, { operationId = key, path }] of Object.entries(operations)) {
    for (const name of operationId === key ? [key] : [operationId, key])
      router.stack.push(copyOf(model as Layer, { name, operationPath: path }))
  }
  skipNames(router)
}

/** Hides the name layers from the router's per-request search, since a large API has thousands. */
export function skipNames(router: KoaRouter): void {
  const { match } = router
  let view = router
  let size = -1
  router.match = (path, method) => {
    if (size !== router.stack.length) {
      size = router.stack.length
      view = copyOf(router, { stack: router.stack.filter((layer) => !("operationPath" in layer)) })
    }
    return match.call(view, path, method)
  }
}

/** Leaves the work to the router's own `url`, with the template and its values in the router's syntax. */
function url(this: NameLayer, ...[first, ...rest]: unknown[]): string {
  const pieces = this.operationPath.split(/\{([^{}]+?)\+?\}/)
  const names = pieces.filter((_, index) => index % 2 === 1)
  const pattern = pieces.map((piece, index) => {
    if (index % 2 === 1) return `:${identifierOf(piece)}`
    // A letter right after a variable would lengthen its name.
    return asLiteralPattern(piece).replace(/^[\w\P{ASCII}]/u, "\\$&")
  })
  const isByName = typeof first === "object" && first !== null && !Array.isArray(first)
  const values = isByName
    ? Object.fromEntries(
        Object.entries(first).map(([name, value]) => [
          names.includes(name) ? identifierOf(name) : name,
          value,
        ]),
      )
    : first
  const native = copyOf(this, { path: prefixOf(this) + pattern.join("") })
  return Object.getPrototypeOf(this).url.apply(native, first === undefined ? [] : [values, ...rest])
}

function prefixOf({ path }: Layer): string {
  return path === "/" ? "" : String(path)
}

function identifierOf(name: string): string {
  return name.replace(/^\d|\W/g, (character) => `_${character.charCodeAt(0)}_`)
}

function copyOf<Original extends object>(original: Original, changes: object): Original {
  return Object.setPrototypeOf({ ...original, ...changes }, Object.getPrototypeOf(original))
}
