import { fieldsOf, flagOf, isPublicExtension, textOf } from "../../values.ts"
import { copyOf } from "../construct.ts"
import { defaultOf } from "../idioms/enums.ts"
import type { Json, Schema, Xml } from "../model.ts"
import type { RawSchema } from "./raw-schema.ts"

const NODE_TYPES = ["element", "attribute", "text", "cdata", "none"] as const

/** Runs for every schema of a description, so it reads only the annotations that are there. */
export function withAnnotations(schema: Schema, raw: RawSchema): Schema {
  const copy: Schema = copyOf(schema)
  copy.location = raw.location
  if (raw.ignored) copy.ignored = raw.ignored
  const { fields } = raw
  for (const keyword in fields) {
    switch (keyword) {
      case "title":
      case "description":
        copy[keyword] = raw.text(keyword)
        break
      case "deprecated":
      case "readOnly":
      case "writeOnly":
        copy[keyword] = raw.flag(keyword)
        break
      case "contentMediaType":
        if (!raw.has("contentEncoding")) copy[keyword] = raw.text(keyword)
        break
      case "default":
        copy.default = defaultOf(raw)
        copy.exactDefault = copy.default === fields.default ? raw.exact(keyword) : undefined
        break
      case "example":
      case "examples":
        copy.examples = examplesOf(raw)
        break
      case "xml":
        copy.xml = { ...schema.xml, ...xmlOf(raw) }
        break
      default:
        if (isPublicExtension(keyword))
          copy.extensions = { ...copy.extensions, [keyword]: fields[keyword] as Json }
    }
  }
  return copy
}

function examplesOf({ fields: { example, examples } }: RawSchema): Json[] {
  return [...(example === undefined ? [] : [example]), ...(Array.isArray(examples) ? examples : [])]
}

/** Leaves out the fields that are not written, so that spreading it does not erase inherited ones. */
function xmlOf(raw: RawSchema): Xml {
  const { name, namespace, prefix, nodeType, attribute, wrapped } = fieldsOf(raw.fields.xml)
  const xml: Xml = {
    name: textOf(name),
    namespace: textOf(namespace),
    prefix: textOf(prefix),
    nodeType:
      NODE_TYPES.find((it) => it === nodeType) ??
      (flagOf(attribute) ? "attribute" : flagOf(wrapped) ? "element" : undefined),
  }
  return Object.fromEntries(Object.entries(xml).filter(([, value]) => value))
}
