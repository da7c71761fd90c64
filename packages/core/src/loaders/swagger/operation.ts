import { mediaKindOf } from "@routewright/typescript-common-runtime/wire"
import { type Located, pointerTo } from "../../location.ts"
import { type Fields, field, fieldsOf, isObject, itemsOf, textOf } from "../../values.ts"
import type { Upgrade } from "./context.ts"
import { upgradeResponses } from "./responses.ts"
import { prepareValue, traceValue, withExampleByType } from "./values.ts"

const URLENCODED = "application/x-www-form-urlencoded"
const MULTIPART = "multipart/form-data"
const REQUIRED_FORM = "x-routewright-required-form"

/** Stands in for a parameter whose `$ref` is broken, so that it is not reported a second time as missing. */
const UNRESOLVED = { in: "unknown" }

/**
 * Makes an operation self-contained for the upgrader, which follows no reference out of the file and expects
 * faultless input. `pointer` is where the operation will stand.
 */
export async function prepareOperation(
  node: Located,
  item: Located,
  pointer: string,
  upgrade: Upgrade,
): Promise<Fields> {
  const { schemes: _, ...fields } = fieldsOf(node.value)
  const defaults = fieldsOf(upgrade.source.value)
  const parameters = await parametersOf([item, node], upgrade)
  const consumes = consumedBy(parameters, mediaTypesOf(fields.consumes ?? defaults.consumes))
  const produces = mediaTypesOf(fields.produces ?? defaults.produces)
  checkSchemes(field(node, "schemes"), defaults, upgrade)
  upgrade.trace(pointer, node.location)
  traceParameters(parameters, consumes, pointer, upgrade)
  const responses = await upgradeResponses(
    field(node, "responses"),
    produces,
    `${pointer}/responses`,
    upgrade,
  )
  return {
    ...fields,
    consumes,
    parameters: parameters.map((it) =>
      it.value.in === "body" ? withExampleByType(it.value, consumes) : prepareValue(it, upgrade),
    ),
    ...(parameters.some(({ value }) => value.in === "formData" && value.required) && {
      [REQUIRED_FORM]: true,
    }),
    ...(fields.responses !== undefined && { responses }),
  }
}

/**
 * Hints that an operation's `schemes` are ignored. Upgraded to `servers`, they would override a client's
 * `baseUrl`.
 */
function checkSchemes(
  { value, location }: Located,
  { host, schemes = "http" }: Fields,
  upgrade: Upgrade,
): void {
  if (!host || !Array.isArray(value) || value.length === 0 || value.includes([schemes].flat()[0])) return
  const message = "The `schemes` of an operation are ignored, so a client calls it by the document's first."
  upgrade.report(
    "hint",
    location,
    "ignored-schemes",
    message,
    "Put its scheme first in the document's `schemes`.",
  )
}

function mediaTypesOf(list: unknown): string[] {
  const types = [list].flat().flatMap((it) => textOf(it) ?? [])
  return types.length > 0 ? types : ["application/json"]
}

/** An operation with `formData` parameters takes a form, whatever its `consumes` says. */
function consumedBy(parameters: readonly Located<Fields>[], declared: string[]): string[] {
  if (!parameters.some(({ value }) => value.in === "formData")) return declared
  const kinds = declared.map(mediaKindOf)
  const hasFile = parameters.some(
    ({ value }) => value.type === "file" || fieldsOf(value.items).type === "file",
  )
  if (hasFile) return [MULTIPART]
  if (!kinds.includes("multipart")) return [URLENCODED]
  return kinds.includes("form") ? [URLENCODED, MULTIPART] : [MULTIPART]
}

/** The path item's parameters and the operation's, which replace those of the same place and name. */
async function parametersOf(owners: readonly Located[], upgrade: Upgrade): Promise<Located<Fields>[]> {
  const parameters = new Map<string, Located<Fields>>()
  for (const owner of owners) {
    for (const [key, parameter] of await ownParametersOf(owner, upgrade)) parameters.set(key, parameter)
  }
  const body = parameters.get("body")
  if (body && [...parameters.values()].some(({ value }) => value.in === "formData")) {
    const message = "An operation cannot have both `body` and `formData` parameters, so this one is left out."
    upgrade.report("invalid", body.location, "conflicting-fields", message)
    parameters.delete("body")
  }
  return [...parameters.values()]
}

async function ownParametersOf(owner: Located, upgrade: Upgrade): Promise<Map<string, Located<Fields>>> {
  const parameters = new Map<string, Located<Fields>>()
  for (const item of itemsOf(field(owner, "parameters"))) {
    const invalid = (code: string, message: string) => upgrade.report("invalid", item.location, code, message)
    const { value, location } = (await upgrade.follow(item)) ?? { ...item, value: UNRESOLVED }
    if (!isObject(value) || typeof value.in !== "string" || value.in === "") {
      invalid("missing-field", "This parameter has no `in`, so it is left out.")
      continue
    }
    const name = textOf(value.name)
    const key = value.in === "body" ? "body" : `${value.in} ${name}`
    if (name !== undefined && parameters.has(key)) {
      const repeated = key === "body" ? "`body` parameter" : `${value.in} parameter \`${name}\``
      invalid("duplicate-parameter", `This is a second ${repeated}, which replaces the first.`)
    }
    parameters.set(key, { value, location })
  }
  return parameters
}

function traceParameters(
  parameters: readonly Located<Fields>[],
  consumes: string[],
  pointer: string,
  upgrade: Upgrade,
): void {
  let index = 0
  for (const { value, location } of parameters) {
    if (value.in !== "body" && value.in !== "formData") {
      traceValue(`${pointer}/parameters/${index++}`, { value, location }, upgrade)
      continue
    }
    upgrade.trace(`${pointer}/requestBody`, location)
    for (const type of consumes) {
      const media = pointer + pointerTo("requestBody", "content", type)
      upgrade.trace(
        value.in === "body" ? media : media + pointerTo("schema", "properties", textOf(value.name) ?? ""),
        location,
      )
    }
  }
}

/**
 * Adds what the upgrader omits from a form: whether the body is required, and the encoding of tab-separated
 * lists.
 */
export function finishOperation(operation: Fields): void {
  const { requestBody, [REQUIRED_FORM]: required } = operation
  delete operation[REQUIRED_FORM]
  if (!isObject(requestBody)) return
  if (required) requestBody.required = true
  for (const media of Object.values(fieldsOf(requestBody.content)).filter(isObject)) {
    const schema = fieldsOf(media.schema)
    if (Array.isArray(schema.required) && schema.required.length === 0) delete schema.required
    for (const [name, property] of Object.entries(fieldsOf(schema.properties))) {
      const format = fieldsOf(property)["x-collectionFormat"]
      if (format)
        media.encoding = {
          ...fieldsOf(media.encoding),
          [name]: { explode: false, "x-collectionFormat": format },
        }
    }
  }
}
