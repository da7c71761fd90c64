import { essenceOf } from "@routewright/typescript-common-runtime/wire"
import type { Location } from "../../location.ts"
import type { Idioms } from "../../reading/idioms.ts"
import { objectsOf, typesOf } from "../../schema/analysis.ts"
import { ANY } from "../../schema/construct.ts"
import type { NamedSchema, Schema } from "../../schema/model.ts"
import type { Content, Operation } from "../model.ts"

const JSON_PATCH = "application/json-patch+json"

/**
 * Corrects JSON Patch bodies whose schema says `type: object`: a JSON Patch is always a list of operations.
 */
export class JsonPatches {
  readonly #idioms: Idioms
  #standard: NamedSchema | undefined

  constructor(idioms: Idioms) {
    this.#idioms = idioms
  }

  /** The standard JSON Patch schema (RFC 6902) if any body uses it, and otherwise nothing. */
  get schemas(): NamedSchema[] {
    return this.#standard ? [this.#standard] : []
  }

  readonly asMeant = (operation: Operation): Operation => {
    const { body } = operation
    if (!body?.content.some(isJsonPatch)) return operation
    const content = body.content.map((it) => (isJsonPatch(it) ? this.#asList(it, operation) : it))
    return { ...operation, body: { ...body, content } }
  }

  #asList(content: Content, operation: Operation): Content {
    const types = typesOf(content.schema)
    if (!types.has("object") || types.has("array")) return content
    const declared = new Set(objectsOf(content.schema).flatMap((it) => [...it.properties.keys()]))
    const isOneStep = declared.has("op") && declared.has("path")
    if (!isOneStep && isPlainJson(declared.size === 0, operation)) return content
    if (!this.#idioms.follows("json-patch-object", content.location)) return content
    if (isOneStep) return { ...content, schema: { kind: "array", items: content.schema } }
    this.#standard ??= standardPatch(content.location)
    return { ...content, schema: { kind: "ref", target: this.#standard } }
  }
}

function isJsonPatch({ mediaType, kind }: Content): boolean {
  return kind === "json" && essenceOf(mediaType) === JSON_PATCH
}

/**
 * Whether a "JSON Patch" is really an ordinary JSON body. ASP.NET lists `application/json-patch+json` beside
 * `application/json` for every body, and means plain JSON by both.
 */
function isPlainJson(isFreeForm: boolean, { method, body }: Operation): boolean {
  const offers = (type: string) => body?.content.some((it) => essenceOf(it.mediaType) === type) === true
  if (!offers("application/json") || offers("application/merge-patch+json")) return false
  return method !== "PATCH" || !isFreeForm
}

function standardPatch(location: Location): NamedSchema {
  const pointer: Schema = { kind: "string", patterns: [/^(\/|$)/u] }
  const step = (tags: readonly string[], operands: Readonly<Record<string, Schema>> = {}) => {
    const op: Schema = { kind: "enum", values: tags }
    const properties = new Map(Object.entries({ op, path: pointer, ...operands }))
    return { tags, schema: { kind: "object", properties, required: new Set(properties.keys()) } as const }
  }
  const cases = [
    step(["add", "replace", "test"], { value: ANY }),
    step(["remove"]),
    step(["move", "copy"], { from: pointer }),
  ]
  const description = "The changes to make, in order (RFC 6902)."
  return {
    name: "JsonPatch",
    location,
    schema: { kind: "array", items: { kind: "tagged", property: "op", cases }, description, location },
  }
}
