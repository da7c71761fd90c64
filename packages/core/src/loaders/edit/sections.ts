import { isDeepStrictEqual } from "node:util"
import type { Collector } from "../../diagnostics/collector.ts"
import { keysOf, pointerTo } from "../../location.ts"
import { METHODS } from "../../references/grammar.ts"
import { type Fields, fieldsOf, isExtension, isObject, memberOf, setMember } from "../../values.ts"
import type { SourceDocument } from "../document.ts"
import { Origins } from "../origins.ts"
import { absolute } from "../uris.ts"

/** Pointers of the maps to which several sections may add. An entry in two sections must be equal in both. */
const SHARED = /^\/(paths|webhooks)(\/[^/]*(\/additionalOperations)?)?$|^\/components(\/[^/]*)?$/

/** These apply to every operation of a path, so one section must not set them for another's. */
const INHERITED = ["parameters", "servers"]

/** Makes one document of several. Its URI is the first one's, and a reference to any of them leads into it. */
export function mergeSections(
  first: SourceDocument,
  others: readonly SourceDocument[],
  collector: Collector,
): SourceDocument {
  const sections = [first, ...others]
  const origins = new Origins(first)
  const merged: Fields = {}

  function conflict(section: SourceDocument, pointer: string, message: string, advice: string): void {
    const related = [origins.placeOf(pointer)]
    collector.add({
      severity: "error",
      code: "section-conflict",
      message,
      advice,
      ...section.placeOf(pointer),
      related,
    })
  }

  function mergeInto(target: Fields, source: Fields, parent: string, section: SourceDocument): void {
    for (const [key, value] of Object.entries(source)) {
      const pointer = parent + pointerTo(key)
      const existing = memberOf(target, key)
      if (existing === undefined) {
        setMember(target, key, value)
        origins.move(pointer, { document: section, pointer })
      } else if (parent === "" && (key === "tags" || key === "servers")) {
        append(existing, value, pointer, section)
      } else if (SHARED.test(pointer) && isObject(existing) && isObject(value)) {
        if (/^\/(paths|webhooks)$/.test(parent)) checkInherited(existing, value, pointer, section)
        mergeInto(existing, value, pointer, section)
      } else if (matters(parent, key) && !isSame(existing, origins.uriOf(pointer), value, section.uri)) {
        const message = `Two sections define \`${keysOf(pointer).join(".")}\` differently.`
        conflict(section, pointer, message, "Keep it in one section, or rename one of the two.")
      }
    }
  }

  function append(list: unknown, additions: unknown, pointer: string, document: SourceDocument): void {
    if (!Array.isArray(list) || !Array.isArray(additions)) return
    const identity = (item: unknown) => fieldsOf(item).url ?? fieldsOf(item).name
    for (const [index, item] of additions.entries()) {
      if (list.some((it) => identity(it) === identity(item))) continue
      origins.move(`${pointer}/${list.push(item) - 1}`, { document, pointer: `${pointer}/${index}` })
    }
  }

  function checkInherited(existing: Fields, item: Fields, pointer: string, section: SourceDocument): void {
    for (const key of INHERITED.filter((it) => it in existing !== it in item)) {
      const message = `Two sections share this path, but only one gives it \`${key}\`, which would apply to both.`
      conflict(section, pointer, message, `Move the \`${key}\` into the operations, or repeat them in both.`)
    }
  }

  /**
   * If a section's top-level `security` differs from the merged document's, copies it onto the section's
   * operations.
   */
  function keepSecurity(section: SourceDocument): void {
    const { security, paths, webhooks } = fieldsOf(section.value)
    if (
      security === undefined ||
      merged.security === undefined ||
      isDeepStrictEqual(security, merged.security)
    )
      return
    for (const [pointer, operation] of [
      ...operationsOf(paths, "/paths"),
      ...operationsOf(webhooks, "/webhooks"),
    ]) {
      if ("$ref" in operation) {
        const message =
          "This section's `security` differs from an earlier one's, and cannot be kept across a `$ref`."
        conflict(section, "/security", message, "Set `security` on the operations themselves.")
      } else if (operation.security === undefined) {
        operation.security = security
        origins.move(`${pointer}/security`, { document: section, pointer: "/security" })
      }
    }
  }

  for (const section of sections) {
    keepSecurity(section)
    mergeInto(merged, fieldsOf(section.value), "", section)
  }
  return {
    uri: first.uri,
    value: merged,
    placeOf: (pointer) => origins.placeOf(pointer),
    numeralAt: (pointer) => origins.numeralAt(pointer),
    derivation: {
      replaces: sections.map(({ uri }) => uri),
      uriOf: (pointer) => origins.uriOf(pointer),
      forward: (uri, pointer) =>
        sections.find((it) => it.uri === uri)?.derivation?.forward(uri, pointer) ?? pointer,
      upgradeSchema: sections.map((it) => it.derivation?.upgradeSchema).find(Boolean),
    },
  }
}

/**
 * Whether two sections have to agree on a field. For `info`, extensions, and a path's `summary` and
 * `description` they need not: the first section's is used.
 */
function matters(parent: string, key: string): boolean {
  if (parent === "") return key === "definitions" || key === "$defs"
  if (parent.startsWith("/components/")) return true
  return !isExtension(key) && key !== "summary" && key !== "description"
}

/** Compares two values by what their references name, since the sections may lie in different folders. */
function isSame(a: unknown, uriOfA: string, b: unknown, uriOfB: string): boolean {
  const resolved = (value: unknown, uri: string): unknown =>
    JSON.parse(JSON.stringify(value), (key, it) =>
      key === "$ref" && typeof it === "string"
        ? it.replace(/^[^#]+/, (address) => absolute(address, uri) ?? address)
        : it,
    )
  return isDeepStrictEqual(resolved(a, uriOfA), resolved(b, uriOfB))
}

/**
 * The operations of a map of path items. A path item that is a `$ref` is yielded in place of its operations.
 */
function* operationsOf(items: unknown, parent: string): Iterable<[pointer: string, operation: Fields]> {
  for (const [path, value] of Object.entries(fieldsOf(items))) {
    const item = path === "$ref" ? fieldsOf(items) : fieldsOf(value)
    const pointer = parent + pointerTo(path)
    if ("$ref" in item) yield [pointer, item]
    for (const [key, operation] of Object.entries(item)) {
      if (METHODS.includes(key) && isObject(operation)) yield [pointer + pointerTo(key), operation]
    }
    for (const [key, operation] of Object.entries(fieldsOf(item.additionalOperations))) {
      if (isObject(operation)) yield [pointer + pointerTo("additionalOperations", key), operation]
    }
  }
}
