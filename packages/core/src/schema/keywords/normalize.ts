import type { Located } from "../../location.ts"
import { isObject } from "../../values.ts"
import { ANY, annotate, NEVER, NULL, unite } from "../construct.ts"
import { type Referrer, readDiscriminator } from "../discriminators/discriminator.ts"
import { branchesOf, Family } from "../discriminators/family.ts"
import { readInheritedDiscriminator } from "../discriminators/inherited.ts"
import { withDeclaredProperties } from "../idioms/closed-members.ts"
import { isNullable, standsForNull } from "../idioms/nullable.ts"
import type { MergeLevel } from "../merging/copies.ts"
import { intersect } from "../merging/merge.ts"
import type { NamedSchema, Schema } from "../model.ts"
import { withAnnotations } from "./annotations.ts"
import { type DynamicScope, scopeInside, targetsOf } from "./dynamic-scope.ts"
import { reportIgnored } from "./ignored.ts"
import { RawSchema, type Source, words } from "./raw-schema.ts"
import { readConditions, readValues } from "./read-logic.ts"
import { readTypes } from "./read-types.ts"
import { checkRedeclared } from "./redeclared.ts"
import { checkRequiredNames } from "./required-names.ts"
import { holdsUnevaluated, readUnevaluated } from "./unevaluated.ts"

export type Name = (target: Located, scope: DynamicScope, asBase: boolean) => NamedSchema

// Most schemas have none of these, and are read by their type alone.
const COMBINING = words(`$ref $dynamicRef allOf anyOf oneOf not if enum const discriminator dependentSchemas
  dependencies unevaluatedProperties unevaluatedItems`)

/** Turns a schema as written, in any dialect, into the model. */
export class SchemaNormalizer {
  readonly #source: Source
  readonly #name: Name
  readonly #family: Family

  constructor(source: Source, name: Name) {
    this.#source = source
    this.#name = name
    this.#family = new Family(source)
  }

  /**
   * Reads the whole schema of a value. With `asBase` it leaves out the discriminator, so that the schema's
   * children can extend it.
   */
  read(node: Located, scope: DynamicScope, level: MergeLevel, asBase = false): Schema {
    if (isObject(node.value)) checkRequiredNames(new RawSchema(node, this.#source))
    return this.#read(node, scope, level, asBase)
  }

  #read(
    node: Located,
    outerScope: DynamicScope,
    level: MergeLevel,
    asBase = false,
    whole?: RawSchema,
  ): Schema {
    const { value, location } = node
    if (!isObject(value)) {
      if (typeof value === "boolean") return value ? ANY : NEVER
      const message = "A schema must be an object, so this one admits anything."
      this.#source.reporter.invalid({ code: "invalid-keyword", message, location })
      return { kind: "any", ignored: JSON.stringify(value) }
    }

    const raw = new RawSchema(node, this.#source, whole)
    const scope = scopeInside(raw, outerScope)
    const isOldDialect = this.#source.description.version === "3.0"
    const target = isOldDialect ? raw.target() : undefined
    let schema = target ? this.#refer(target, scope, false) : this.#readKeywords(raw, scope, level, asBase)

    if (isNullable(raw)) schema = orNull(schema)
    reportIgnored(raw, schema)
    return withAnnotations(schema, raw)
  }

  #readKeywords(raw: RawSchema, scope: DynamicScope, level: MergeLevel, asBase: boolean): Schema {
    const read = (node: Located) => this.#read(node, scope, level)
    const readPart = (node: Located) => this.read(node, scope, "part")
    if (!raw.hasAny(COMBINING)) return readTypes(raw, readPart)

    const referrer: Referrer = {
      family: this.#family,
      read,
      refer: (target, base) => this.#refer(target, scope, base),
    }
    const dispatch = asBase
      ? undefined
      : (readDiscriminator(raw, referrer) ?? readInheritedDiscriminator(raw, referrer))
    if (dispatch?.isComplete) return dispatch.schema

    const parts = [
      ...targetsOf(raw, scope).map((target) => this.#inherit(raw, target, scope)),
      ...raw.children("allOf").map((member) => this.#readMember(raw, member, scope, level)),
      readTypes(raw, readPart),
      ...readValues(raw),
      ...readConditions(raw, read),
    ]
    const readBranch = (node: Located) => (standsForNull(node, raw) ? NULL : read(node))
    const picking = raw.has("oneOf") ? "oneOf" : "anyOf"
    for (const keyword of ["oneOf", "anyOf"]) {
      if (keyword === picking && (dispatch || asBase)) parts.push(dispatch?.schema ?? ANY)
      else if (raw.list(keyword)?.length)
        parts.push(unite(raw.children(keyword).map(readBranch), keyword === "oneOf"))
    }

    const members = parts.filter((part) => part !== ANY)
    const schema = withDeclaredProperties(intersect(members, level), members, raw)
    checkRedeclared(raw, schema)
    if (asBase && branchesOf(raw).length > 0) return schema
    return readUnevaluated(schema, raw, scope, level, (node, inner) =>
      // Such a schema is read twice, which would double at each level of nesting. As a reference it is read
      // once.
      holdsUnevaluated(node.value) ? this.#refer(node, inner, false) : this.#read(node, inner, "part"),
    )
  }

  #readMember(child: RawSchema, member: Located, scope: DynamicScope, level: MergeLevel): Schema {
    const target = child.open(member).target()
    const extendsParent = target && this.#family.usesBaseOf(child, child.open(target))
    return extendsParent ? this.#refer(target, scope, true) : this.#read(member, scope, level, false, child)
  }

  #inherit(child: RawSchema, target: Located, scope: DynamicScope): Schema {
    const addsToTarget = child.has("properties") || child.has("allOf")
    return this.#refer(target, scope, addsToTarget && this.#family.usesBaseOf(child, child.open(target)))
  }

  #refer(target: Located, scope: DynamicScope, asBase: boolean): Schema {
    return { kind: "ref", target: this.#name(target, scope, asBase) }
  }
}

function orNull(schema: Schema): Schema {
  if (schema.kind === "any" || (schema.kind === "enum" && schema.values.includes(null))) return schema
  return schema.kind === "union" ? annotate(unite([schema, NULL]), schema) : unite([schema, NULL])
}
