// TypeSpec's routes are URI templates. The emitter drops their operators, so `/books{/name}` becomes `/books{name}`.
import type { Diagnostic, Program } from "@typespec/compiler"
import type { HttpOperation } from "@typespec/http"
import { variablesOf } from "../../input/paths.ts"
import { type Fields, fieldsOf, isObject, valueAt } from "../../values.ts"
import { percentDecoded } from "../uris.ts"
import { Marks } from "./marks.ts"
import type { Toolchain } from "./toolchain.ts"

interface Variable {
  /** Written `{/name}`: it brings its own slash. */
  readonly isSegment: boolean
  /** Written `{+name}`: its value may hold slashes. */
  readonly spans: boolean
}

/** An operation's variables, in the order of its path, since a version may rename them. */
const VARIABLES = new Marks<readonly Variable[]>("variables")

/** Each optional variable doubles the number of routes, so further ones stay required. */
const MOST_OPTIONAL = 5

/**
 * Marks the operations' path variables. Returns a test for the emitter's warnings that `restoreRoutes` makes
 * obsolete.
 */
export function markRoutes(
  operations: readonly HttpOperation[],
  program: Program,
  toolchain: Toolchain,
): (diagnostic: Diagnostic) => boolean {
  const restored = new Set<unknown>()
  for (const { operation, path, parameters } of operations) {
    const inPath = parameters.parameters.filter((it) => it.type === "path")
    const variables = variablesOf(path).map((name): Variable => {
      const { style, allowReserved = false, explode, param } = inPath.find((it) => it.name === name) ?? {}
      // `{/list*}` gives each item a segment, which no style of OpenAPI does.
      const isSpread = explode && param?.type.kind === "Model"
      if (style === "path" ? !isSpread : style !== "fragment") restored.add(param?.node)
      return { isSegment: style === "path", spans: allowReserved }
    })
    if (variables.length > 0) VARIABLES.put(operation, () => variables, program, toolchain)
  }
  return ({ code, target }) =>
    /\/(invalid-style|path-reserved-expansion)$/.test(code) &&
    typeof target === "object" &&
    "node" in target &&
    restored.has(target.node)
}

/**
 * Rewrites `paths` with the operators that the emitter dropped. Returns each operation's emitted path by its
 * new `<method> <path>`, so that diagnostics can find its source.
 */
export function restoreRoutes(document: Fields): Map<string, string> {
  const written = Object.entries(fieldsOf(document.paths)).flatMap(([emitted, item]) =>
    Object.entries(fieldsOf(item)).map(([method, operation]) => ({
      ...restoreRoute(emitted, fieldsOf(operation), document),
      method,
      emitted,
    })),
  )
  const routeKeyOf = (method: string, path: string) => `${method} ${path.replace(/\{[^}]*\}/g, "{}")}`
  const taken = new Set(written.map(({ method, path }) => routeKeyOf(method, path)))
  const paths: Record<string, Fields> = {}
  const origins = new Map<string, string>()
  for (const { method, emitted, ...whole } of written) {
    for (const route of shortenings(whole)) {
      if (route !== whole && taken.has(routeKeyOf(method, route.path))) continue
      taken.add(routeKeyOf(method, route.path))
      paths[route.path] = { ...paths[route.path], [method]: route.operation }
      origins.set(`${method} ${route.path}`, emitted)
    }
  }
  document.paths = paths
  for (const shared of Object.values(fieldsOf(fieldsOf(document.components).parameters)))
    if (isObject(shared) && shared.in === "path") shared.required = true
  return origins
}

interface Route {
  readonly path: string
  readonly operation: Fields
  /** The variables that a request may leave out. */
  readonly optional: readonly string[]
}

function restoreRoute(emitted: string, operation: Fields, document: Fields): Route {
  const variables = VARIABLES.take(operation) ?? []
  const names = variablesOf(emitted)
  const optional = new Set<string>()
  // A parameter of `components` may serve other routes, so one that changes is copied.
  const restore = (written: unknown) => {
    const { $ref } = fieldsOf(written)
    const parameter = typeof $ref === "string" ? valueAt(document, percentDecoded($ref.slice(1))) : written
    if (!isObject(parameter) || parameter.in !== "path") return written
    const { spans = false } = variables[names.indexOf(String(parameter.name))] ?? {}
    const isOptional = parameter.required === false
    if (isOptional) optional.add(String(parameter.name))
    return isOptional || spans
      ? { ...parameter, required: true, ...(spans && { "x-multi-segment": true }) }
      : written
  }
  if (Array.isArray(operation.parameters)) operation.parameters = operation.parameters.map(restore)
  const path = emitted.replace(/(\/?)\{([^}]*)\}/g, (variable, _slash, name: string) =>
    variables[names.indexOf(name)]?.isSegment ? `/{${name}}` : variable,
  )
  return { path, operation, optional: names.filter((it) => optional.has(it)).slice(-MOST_OPTIONAL) }
}

/**
 * A route, followed by one route for each combination of optional variables left out. `/a{/b}{/c}` gives
 * `/a/{b}/{c}`, `/a/{b}`, `/a/{c}` and `/a`.
 */
function shortenings(whole: Route): Route[] {
  const routes = [whole]
  for (const name of [...whole.optional].reverse()) routes.push(...routes.map((it) => without(name, it)))
  return routes
}

function without(name: string, route: Route): Route {
  const operation = structuredClone(route.operation)
  const { operationId, parameters } = operation
  if (typeof operationId === "string")
    operation.operationId = `${operationId}Without${name.charAt(0).toUpperCase()}${name.slice(1)}`
  if (Array.isArray(parameters))
    operation.parameters = parameters.filter((it) => it.in !== "path" || it.name !== name)
  const segments = route.path.split("/").filter((it) => it !== `{${name}}`)
  return { ...route, operation, path: segments.join("/").replace(`{${name}}`, "") || "/" }
}
