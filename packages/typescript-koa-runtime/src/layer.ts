import type KoaRouter from "@koa/router"
import type { Layer } from "@koa/router"
import type { RouterMiddleware } from "./types.ts"

/** What `router.param` was called with. */
export interface ParamCallback {
  readonly name: string
  readonly callback: (value: string, ...rest: Parameters<RouterMiddleware>) => unknown
}

interface OperationsLayer extends Layer {
  paramCallbacks?: readonly ParamCallback[]
}

/**
 * Registers one layer for all operations of a method. It asks `isRouted` instead of matching a pattern, so
 * the router still knows which methods a path has, and `allowedMethods()` works. A router that nests this one
 * copies the layer and prefixes its path, which is why the overrides use `this`.
 */
export function registerLayer(
  router: KoaRouter,
  method: string,
  isRouted: (path: string) => boolean,
  middlewareFor: (paramCallbacks: readonly ParamCallback[]) => RouterMiddleware,
): void {
  const layer = router.register("/", [method], middlewareFor([]), { end: false, sensitive: true }) as Layer
  const { captures, param, setPrefix } = layer
  layer.methods = [method]
  layer.match = function (this: Layer, path) {
    const rest = afterPrefix(this, path)
    return rest !== undefined && isRouted(rest)
  }
  // The last capture has no name, so it reaches `ctx.captures` but not `ctx.params`.
  layer.captures = function (this: Layer, path) {
    return this.path === "/" ? [path] : [...captures.call(this, path), afterPrefix(this, path) ?? ""]
  }
  // `router.param` would only see the variables of a prefix, since the layer's pattern has no others.
  layer.param = function (this: OperationsLayer, name, callback) {
    this.paramCallbacks = [...(this.paramCallbacks ?? []), { name, callback }]
    this.stack = this.stack.with(-1, middlewareFor(this.paramCallbacks))
    return param.call(this, name, callback)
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
