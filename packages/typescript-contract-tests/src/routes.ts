import { describeRoutes, type Input, type Operation, routeOf } from "@routewright/core"
import { RouteTable } from "@routewright/typescript-common-runtime/server"
import { flatten, percentEncode } from "@routewright/typescript-common-runtime/wire"

/** Says which other operation, if any, gets a request that has these path parameters. */
export type RivalOf = (operation: Operation, params?: object) => Operation | undefined

/**
 * Another operation can win if two paths differ only in variable names, or if a value equals a literal, as in
 * `/pets/mine`.
 */
export function rivalsIn({ operations }: Input): RivalOf {
  const byRoute = new Map<string, Operation>()
  for (const operation of operations) {
    const route = routeOf(operation)
    if (!byRoute.has(`${operation.method} ${route}`)) byRoute.set(`${operation.method} ${route}`, operation)
  }
  const table = new RouteTable(describeRoutes(operations))

  return (operation, params = {}) => {
    const path = operation.path.replace(/\{([^{}]+)\}/g, (_, name) => {
      const text = flatten(Reflect.get(params, name)).map(percentEncode).join()
      const spans = operation.parameters.some((it) => it.name === name && it.spansSegments)
      return spans ? text.replaceAll("%2F", "/") : text
    })
    const route = table.find(operation.method, path)?.route
    const reached = route && byRoute.get(`${route.method} ${route.path}`)
    return reached === operation ? undefined : reached
  }
}
