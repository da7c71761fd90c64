import { readJson } from "./places.mjs"

/** A description's operations, as Fastify and Hono spell routes. */
export function routesIn(file) {
  return Object.entries(readJson(file).paths).flatMap(([path, item]) => {
    const url = path.replace(/\{([^}]+)\}/g, (_, name) => `:${name.replace(/\W/g, "_")}`)
    return Object.keys(item).map((method) => ({ method: method.toUpperCase(), url }))
  })
}
