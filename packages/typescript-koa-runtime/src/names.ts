// `router.url(name)` looks for a layer of that name, also in a router that nests this one.
import type KoaRouter from "@koa/router"
import type { Layer } from "@koa/router"
import { asLiteralPattern, type Operations } from "@routewright/typescript-common-runtime/server"
import { trimsPrefix } from "./layer.ts"

/** Marks a layer that has a name and a URL, and matches nothing. */
const NAME_ONLY = Symbol.for("routewright.nameOnly")

const never = () => false

/** Each operation goes by its operationId, and by its handler's key. */
export function registerNames(router: KoaRouter, operations: Operations): void {
  const model = router.register("/", [], [], { end: false }) as Layer
  router.stack.pop()
  trimsPrefix(model)
  for (const [key, { operationId = key, path }] of Object.entries(operations)) {
    for (const name of new Set([operationId, key])) {
      const url = function (this: Layer, ...args: unknown[]) {
        return urlOf(this, path, args)
      }
      router.stack.push(copyOf(model, { name, url, match: never, [NAME_ONLY]: true }))
    }
  }
  skipNames(router)
}

/** Keeps those layers out of the router's loop for each request, as a large API has a thousand. */
export function skipNames(router: KoaRouter): void {
  const { match } = router
  let view = router
  let size = -1
  router.match = (path, method) => {
    if (size !== router.stack.length) {
      size = router.stack.length
      view = copyOf(router, { stack: router.stack.filter((layer) => !(NAME_ONLY in layer)) })
    }
    return match.call(view, path, method)
  }
}

/** Leaves the work to the router's own `url`, with the template and its values in the router's syntax. */
function urlOf(layer: Layer, template: string, [first, ...rest]: unknown[]): string {
  const pieces = template.split(/\{([^{}]+?)\+?\}/)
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
  const path = (layer.path === "/" ? "" : layer.path) + pattern.join("")
  return Object.getPrototypeOf(layer).url.apply(
    copyOf(layer, { path }),
    first === undefined ? [] : [values, ...rest],
  )
}

function identifierOf(name: string): string {
  return name.replace(/^\d|\W/g, (character) => `_${character.charCodeAt(0)}_`)
}

function copyOf<Original extends object>(original: Original, changes: object): Original {
  return Object.assign(Object.create(Object.getPrototypeOf(original)), original, changes)
}
