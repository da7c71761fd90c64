import { upgradeFromTwoToThree } from "@scalar/openapi-upgrader/2.0-to-3.0"
import type { Reporter } from "../../diagnostics/reporter.ts"
import { type Located, pointerTo } from "../../location.ts"
import type { SourceOptions } from "../../options.ts"
import { METHODS } from "../../references/grammar.ts"
import { validateSwagger } from "../../validator/validate.ts"
import {
  entriesOf,
  extensionsOf,
  type Fields,
  field,
  fieldsOf,
  isExtension,
  isObject,
  textOf,
} from "../../values.ts"
import { keepAuthorization } from "../authorization.ts"
import { LoadError, type SourceDocument } from "../document.ts"
import type { DocumentStore } from "../store.ts"
import { ORIGINAL, Upgrade } from "./context.ts"
import { finishOperation, prepareOperation } from "./operation.ts"
import { finishResponses } from "./responses.ts"

/** Turns Swagger 2.0 into OpenAPI 3.0. References and diagnostics keep to the file as it was written. */
export async function upgradeSwagger(
  source: SourceDocument,
  isSection: boolean,
  options: SourceOptions,
  store: DocumentStore,
  reporter: Reporter,
): Promise<SourceDocument> {
  const {
    swagger,
    definitions,
    parameters: _,
    responses: __,
    securityDefinitions,
    ...rest
  } = fieldsOf(source.value)
  if (!/^2(\.0)*$/.test(textOf(swagger) ?? "")) {
    const message = `Swagger ${JSON.stringify(swagger)} is not a version that Routewright reads.`
    const advice = 'Write `swagger: "2.0"`, or `openapi: 3.0.4` for version 3.'
    throw new LoadError({ code: "unsupported-version", message, advice, place: source.placeOf("/swagger") })
  }
  const upgrade = new Upgrade(source, options, store, reporter)
  const root = { value: source.value, location: { uri: source.uri, pointer: "" } }
  // A section may leave `info` and `paths` to the others.
  const whole = isSection
    ? { info: { title: "", version: "" }, paths: {}, ...fieldsOf(source.value) }
    : source.value
  const originalFaults = await validateSwagger({ value: whole, location: upgrade.original })
  const schemes = Object.entries(fieldsOf(securityDefinitions)).filter(([, scheme]) => isObject(scheme))
  const prepared = {
    ...rest,
    swagger: "2.0",
    paths: isObject(rest.paths) ? await preparePaths(field(root, "paths"), upgrade) : rest.paths,
    securityDefinitions: Object.fromEntries(schemes),
  }
  const upgraded = runUpgrader(prepared)
  for (const item of Object.values(fieldsOf(upgraded.paths))) {
    for (const operation of Object.values(fieldsOf(item)).filter(isObject)) {
      finishOperation(operation)
      finishResponses(operation.responses)
    }
  }
  // Extensions of `paths` were held back, because the upgrader would take them for paths.
  if (isObject(upgraded.paths)) Object.assign(upgraded.paths, extensionsOf(fieldsOf(rest.paths)))
  keepAuthorization(upgraded)
  delete upgraded.schemes
  const components = {
    ...fieldsOf(upgraded.components),
    schemas: definitions ?? {},
    [ORIGINAL]: { [source.uri]: source.value },
  }
  upgrade.trace("/openapi", field(root, "swagger").location)
  upgrade.trace("/servers", field(root, "host").location)
  upgrade.trace("/components/schemas", field(root, "definitions").location)
  upgrade.trace("/components/securitySchemes", field(root, "securityDefinitions").location)
  return {
    uri: source.uri,
    value: { ...upgraded, components },
    placeOf: (pointer) => upgrade.origins.placeOf(pointer),
    numeralAt: (pointer) => upgrade.origins.numeralAt(pointer),
    originalFaults,
    derivation: {
      replaces: [],
      uriOf: (pointer) => upgrade.origins.uriOf(pointer),
      forward(_uri, pointer) {
        const [, name] = /^\/(?:definitions|components\/schemas)(\/.*)?$/.exec(pointer) ?? []
        return name ? `/components/schemas${name}` : upgrade.original.pointer.replaceAll("%", "%25") + pointer
      },
      upgradeSchema,
    },
  }
}

async function preparePaths(paths: Located, upgrade: Upgrade): Promise<Fields> {
  const items: [string, Fields][] = []
  for (const [path, written] of entriesOf((await upgrade.follow(paths)) ?? paths)) {
    const item = isExtension(path) ? undefined : await upgrade.follow(written)
    if (!item) continue
    const operations: [string, unknown][] = []
    upgrade.trace(pointerTo("paths", path), written.location)
    for (const [key, node] of new Map([...entriesOf(item), ...entriesOf(written)])) {
      if (key === "$ref" || key === "parameters") continue
      const operation = METHODS.includes(key) && isObject(node.value) && (await upgrade.follow(node))
      const owner = "parameters" in fieldsOf(written.value) ? written : item
      const pointer = pointerTo("paths", path, key)
      operations.push([
        key,
        operation ? await prepareOperation(operation, owner, pointer, upgrade) : node.value,
      ])
    }
    items.push([path, Object.fromEntries(operations)])
  }
  return Object.fromEntries(items)
}

/**
 * Copies the input, which the upgrader changes, and the output, in which it uses one object in several
 * places.
 */
function runUpgrader(document: object): Fields {
  const copy = (value: object): Fields => JSON.parse(JSON.stringify(value))
  try {
    return copy(upgradeFromTwoToThree(copy(document)))
  } catch (error) {
    const message = `This is too far from Swagger 2.0 to be upgraded: ${error instanceof Error ? error.message : error}.`
    throw new LoadError({ code: "upgrade-failed", message })
  }
}

/** The upgrader sees only one file, so schemas are upgraded as references reach them. */
function upgradeSchema(schema: Fields): void {
  if (schema.type === "file") Object.assign(schema, { type: "string", format: "binary" })
  if (schema["x-nullable"] === true) schema.nullable = true
  if ("x-example" in schema) schema.example ??= schema["x-example"]
  if (typeof schema.discriminator === "string") schema.discriminator = { propertyName: schema.discriminator }
}
