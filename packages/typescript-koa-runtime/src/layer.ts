import type KoaRouter from "@koa/router"
import type { Layer } from "@koa/router"
import type { RouterMiddleware } from "./types.ts"

/**
 * Registers one layer for all operations of a method, which asks `isRouted` in place of a pattern.
 * The router then knows just which methods a path has, so `allowedMethods()` and nesting work as ever.
 * A router that nests this one copies the layer and prefixes its path, hence the use of `this`.
 */
export function registerLayer(
  router: KoaRouter,
  method: string,
  isRouted: (path: string) => boolean,
  middleware: RouterMiddleware,
): void {
  const layer = router.register("/", [method], middleware, { end: false, sensitive: true }) as Layer
  const { captures, setPrefix } = layer
  layer.methods = [method]
  layer.match = function (this: Layer, path) {
    const rest = afterPrefix(this, path)
    return rest !== undefined && isRouted(rest)
  }
  // The last capture has no name, so it reaches `ctx.captures` but not `ctx.params`.
  layer.captures = function (this: Layer, path) {
    return this.path === "/" ? [path] : [...captures.call(this, path), afterPrefix(this, path) ?? ""]
  }
  layer.setPrefix = function (this: Layer, prefix) {
    const trimmed = prefix.replace(/\/$/, "")
    return trimmed === "" ? this : setPrefix.call(this, trimmed)
  }
}

function afterPrefix(layer: Layer, path: string): string | undefined {
  if (layer.path === "/") return path
  const prefix = layer.regexp.exec(path)?.[0]
  return prefix === undefined ? undefined : path.slice(prefix.length) || "/"
}

/** The router would read `:` and the like as its own syntax. */
export function asLiteralPattern(path: string): string {
  return path.replace(/[:*?+!()[\]{}\\]/g, "\\$&")
}
