// In TypeSpec an XML element is named after its property, and a list is wrapped. OpenAPI's defaults differ,
// and the emitter spells TypeSpec's out only for models with an XML decorator. This does so for all XML
// bodies.
import { isXml } from "@routewright/typescript-common-runtime/wire"
import type { Diagnostic, Model, ModelProperty, Program, Type } from "@typespec/compiler"
import type { HttpOperation } from "@typespec/http"
import { type Fields, fieldsOf, isObject } from "../../values.ts"
import { Marks } from "./marks.ts"
import type { Toolchain } from "./toolchain.ts"

/** How a model or a property appears in XML. */
interface XmlNode {
  readonly name: string
  /** Whether `name` is also the property's name in JSON. */
  readonly isPlain: boolean
  /** For a list: the name of its items, then that of their items, and so on. Null where they have none. */
  readonly itemNames: readonly (string | null)[]
  readonly isUnwrapped: boolean
}

const NODES = new Marks<XmlNode>("xml")

/**
 * Marks the types of XML bodies. Returns a test for the emitter's warnings that `restoreXml` makes obsolete.
 */
export function markXml(
  operations: readonly HttpOperation[],
  program: Program,
  toolchain: Toolchain,
): (diagnostic: Diagnostic) => boolean {
  const nameOf = (type: Type, mediaType = "application/xml") =>
    "name" in type && typeof type.name === "string" && type.name !== ""
      ? toolchain.compiler.resolveEncodedName(program, type as Type & { name: string }, mediaType)
      : null
  const nodeOf = (type: Model | ModelProperty): XmlNode => ({
    name: nameOf(type) ?? "",
    isPlain: type.kind === "ModelProperty" && nameOf(type) === nameOf(type, "application/json"),
    itemNames: itemsWithin(type.kind === "Model" ? type : type.type).map((it) => nameOf(it)),
    isUnwrapped: isUnwrapped(type),
  })

  const bodies = operations.flatMap(({ parameters, responses }) => [
    parameters.body,
    ...responses.flatMap((it) => it.responses.map(({ body }) => body)),
  ])
  const reached = new Set(bodies.flatMap((it) => (it?.contentTypes.some(isXml) ? it.type : [])))
  for (const type of reached) {
    for (const inner of typesWithin(type)) reached.add(inner)
    // A template's instance, such as `string[]`, is shared with bodies that are no XML.
    const isDeclared = type.kind === "Model" && type.name !== "" && !(type.templateMapper && type.indexer)
    if (isDeclared || type.kind === "ModelProperty") NODES.put(type, nodeOf, program, toolchain)
  }
  return ({ code, target }) =>
    code.endsWith("/xml-unwrapped-invalid-property-type") &&
    typeof target === "object" &&
    "kind" in target &&
    target.kind === "ModelProperty" &&
    target.type.kind !== "Model"
}

export function restoreXml(document: unknown): void {
  for (const [schema, { name, isPlain, itemNames, isUnwrapped }] of NODES.takeAll(document)) {
    const { name: _, wrapped: __, ...xml } = fieldsOf(schema.xml)
    const isList = itemNames.length > 0 && !xml.attribute
    // An inline schema is named after its property anyway. A `$ref` would bring the name of its target.
    if (!isUnwrapped && !(isPlain && "type" in schema)) xml.name = name
    if (isUnwrapped) xml.nodeType = isList ? "none" : "text"
    else if (isList) xml.wrapped = true
    if (isList) nameItems(schema, isUnwrapped ? [name, ...itemNames.slice(1)] : itemNames)
    if (Object.keys(xml).length > 0) schema.xml = xml
  }
}

function nameItems(list: Fields, [name, ...inner]: XmlNode["itemNames"]): void {
  const { items } = Array.isArray(list.anyOf) ? fieldsOf(list.anyOf.find((it) => it.items)) : list
  if (name === undefined || !isObject(items)) return
  if (name !== null) items.xml = { ...fieldsOf(items.xml), name }
  nameItems(items, inner)
}

/** `@unwrapped` means something for a list and for text, but not for an object. */
function isUnwrapped(type: Model | ModelProperty): boolean {
  if (type.kind === "Model" || (type.type.kind === "Model" && itemsWithin(type.type).length === 0))
    return false
  return type.decorators.some(
    ({ definition }) => definition?.name === "@unwrapped" && definition.namespace.name === "Xml",
  )
}

/** The type of a list's items, then that of their items, and so on. Any of them may be nullable. */
function itemsWithin(list: Type): Type[] {
  const items: Type[] = []
  for (let type = withoutNull(list); type.kind === "Model" && type.indexer?.key.name === "integer"; ) {
    type = withoutNull(type.indexer.value)
    if (items.includes(type)) break
    items.push(type)
  }
  return items
}

function withoutNull(type: Type): Type {
  if (type.kind !== "Union" || type.name) return type
  const [only, other] = typesWithin(type).filter((it) => it.kind !== "Intrinsic" || it.name !== "null")
  return only && !other ? only : type
}

function typesWithin(type: Type): Type[] {
  switch (type.kind) {
    case "Model":
      return [type.baseModel, type.indexer?.value, ...type.derivedModels, ...type.properties.values()].filter(
        (it) => it !== undefined,
      )
    case "ModelProperty":
      // A body of spread properties is emitted as the model that they come from.
      return type.sourceProperty?.model ? [type.type, type.sourceProperty.model] : [type.type]
    case "Union":
      return [...type.variants.values()].map((it) => it.type)
    case "Tuple":
      return type.values
    default:
      return []
  }
}
