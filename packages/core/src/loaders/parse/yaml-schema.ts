import { CORE_SCHEMA, defineScalarTag, mapTag, mergeTag, type Schema, seqTag } from "js-yaml"

const tagNamed = (name: string) => `tag:yaml.org,2002:${name}`

const textTag = (name: string, resolve: (text: string) => string) =>
  defineScalarTag(tagNamed(name), { resolve, identify: () => false })

/**
 * YAML 1.2 with `<<`. Tags of YAML 1.1 such as `!!timestamp`, which some tools write, are read as plain JSON
 * values.
 */
export const SCHEMA: Schema = CORE_SCHEMA.withTags(
  mergeTag,
  textTag("binary", (base64) => base64.replace(/\s/g, "")),
  textTag("timestamp", (text) => text),
  { ...mapTag, tagName: tagNamed("set") },
  { ...seqTag, tagName: tagNamed("omap") },
  { ...seqTag, tagName: tagNamed("pairs") },
)
