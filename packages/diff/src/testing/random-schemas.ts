// Random schemas, edits to them, and values for them. It shares no code with the product's search for values.

// biome-ignore lint/suspicious/noExplicitAny: a schema as written, of which the edits know only keywords.
export type Written = Record<string, any>

const NAMES = ["a", "b", "c", "d"]
const TEXTS = ["", "a", "b", "ab", "abc", "A", "1", "a1", "abcd", "x-1", "a b", "12", "aaaaaa"]
const NUMBERS = [-2, -1, -0.5, 0, 0.5, 1, 1.5, 2, 3, 4, 5, 6, 7, 10, 100]
const PATTERNS = ["^[a-z]+$", "^[a-z0-9]*$", "^a", "b", "^\\d+$", "^.{2,3}$", "^(a|ab)$"]
const SCALARS = [...TEXTS.slice(0, 4), 0, 1, 2.5, true, false, null]
const TYPES = ["string", "integer", "number", "boolean", "null", "array", "object"]

export class RandomSchemas {
  #state: number

  constructor(seed: number) {
    this.#state = seed
  }

  /** `self` is a reference that the schema may hold. */
  schema(depth: number, self?: Written): Written {
    const inner = () => this.schema(depth - 1, self)
    const part = () => (self && this.#below(12) === 0 ? self : inner())
    switch (this.#below(depth > 0 ? 14 : 5)) {
      case 0:
      case 1:
        return this.#limited({ type: this.#pick(TYPES.slice(0, 3)) })
      case 2:
        return this.#limited({ type: [...new Set([this.#pick(TYPES), this.#pick(TYPES)])] })
      case 3:
        return { enum: [...new Set([this.#pick(SCALARS), ...this.#some(SCALARS)])] }
      case 4:
        return { type: this.#pick(TYPES) }
      case 5:
      case 6:
        return this.#limited({ type: "array", items: part() })
      case 7:
        return { [this.#pick(["anyOf", "oneOf"])]: [inner(), inner()] }
      case 8:
        return { allOf: [this.#object(part), this.#object(part)] }
      case 9: {
        const tagged = (tag: string) => {
          const { properties, required } = this.#object(part)
          return {
            type: "object",
            properties: { ...properties, kind: { const: tag } },
            required: [...required, "kind"],
          }
        }
        const discriminator = this.#below(2) === 0 && { discriminator: { propertyName: "kind" } }
        return { oneOf: [tagged("cat"), tagged("dog")], ...discriminator }
      }
      default:
        return this.#limited(this.#object(part))
    }
  }

  /** A copy in which one schema, at any depth, is edited. */
  edited(schema: Written): Written {
    const copy = JSON.parse(JSON.stringify(schema))
    const all = new Set<Written>([copy])
    for (const it of all) {
      const lists = [it.anyOf, it.oneOf, it.allOf, it.prefixItems, Object.values(it.properties ?? {})]
      const inner = [...lists.flat(), it.items, it.additionalProperties, it.not, it.then, it.contains]
      for (const one of inner) if (typeof one === "object" && !one.$ref) all.add(one)
    }
    this.#edit(this.#pick([...all]))
    return copy
  }

  /** Often valid, and with no property that the schema does not declare. */
  value(schema: Written, root: Written, depth = 0): unknown {
    if (depth > 6) return null
    const inner = (it: Written) => this.value(it, root, depth + 1)
    if (schema.$ref) return inner(root)
    if ("const" in schema || schema.enum) return this.#pick(schema.enum ?? [schema.const])
    const branches = schema.anyOf ?? schema.oneOf
    if (branches) return inner(this.#pick(branches))
    if (schema.allOf)
      return Object.assign({}, ...schema.allOf.map(inner).filter((it: unknown) => typeof it === "object"))

    switch (this.#pick([schema.type ?? TYPES].flat())) {
      case "string":
        return this.#pick(TEXTS)
      case "integer":
      case "number":
        return this.#pick(NUMBERS)
      case "boolean":
        return this.#below(2) === 0
      case "array":
        return Array.from({ length: this.#below(5) }, (_, at) =>
          inner(schema.prefixItems?.[at] ?? schema.items ?? {}),
        )
      case "object": {
        const { properties = {}, required = [], additionalProperties: others, patternProperties } = schema
        const declared = Object.keys(properties).filter(
          (it) => !properties[it].readOnly && !properties[it].writeOnly,
        )
        const isFree = others === true || (!schema.properties && !schema.required && !patternProperties)
        const keys =
          typeof others === "object"
            ? [...NAMES, "z"].filter((it) => !(it in properties))
            : isFree
              ? ["z"]
              : []
        const optional = this.#some([...declared, ...keys, ...(patternProperties ? ["x-1"] : [])])
        const names: string[] = [
          ...required.filter((it: string) => declared.includes(it) || !(it in properties)),
          ...optional,
        ]
        const at = (name: string) =>
          properties[name] ?? (name === "x-1" ? patternProperties["^x-"] : Object(others))
        return Object.fromEntries(names.map((name) => [name, inner(at(name))]))
      }
      default:
        return null
    }
  }

  #object(part: () => Written): Written {
    const names = [...new Set([this.#pick(NAMES), ...this.#some(NAMES)])]
    return {
      type: "object",
      properties: Object.fromEntries(names.map((it) => [it, part()])),
      required: this.#some(names),
    }
  }

  #limited(schema: Written): Written {
    for (let count = this.#below(3); count > 0; count--) Object.assign(schema, this.#limit(schema))
    return schema
  }

  #limit({ type, properties = {} }: Written): Written {
    const count = this.#below(4)
    const one = (keywords: string[], value: unknown) => ({ [this.#pick(keywords)]: value })
    const name = () => this.#pick(Object.keys(properties)) ?? "a"
    switch (this.#pick([type].flat())) {
      case "string":
        return this.#pick([
          one(["minLength", "maxLength"], count),
          { pattern: this.#pick(PATTERNS) },
          { not: { const: "a" } },
        ])
      case "integer":
      case "number":
        return count === 0
          ? { multipleOf: this.#pick([0.5, 2, 3, 6]) }
          : one(["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"], this.#pick(NUMBERS))
      case "array":
        return this.#pick([
          one(["minItems", "maxItems"], count),
          { uniqueItems: true },
          { prefixItems: [this.schema(0)] },
          { contains: this.schema(0), ...one(["minContains", "maxContains"], count) },
        ])
      case "object":
        if (Object.keys(properties).length === 0) return { additionalProperties: this.schema(0) }
        return this.#pick([
          one(["minProperties", "maxProperties"], count),
          { additionalProperties: this.#pick([false, true, this.schema(0)]) },
          { patternProperties: { "^x-": this.schema(0) } },
          { propertyNames: { pattern: this.#pick(PATTERNS) } },
          { dependentRequired: { [name()]: [name()] } },
          { not: { required: [name()] } },
          // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword.
          { if: { required: [name()] }, then: { required: [name()] } },
          { unevaluatedProperties: false },
        ])
      default:
        return {}
    }
  }

  #edit(schema: Written): void {
    const replace = (by: Written) => {
      for (const key of Object.keys(schema)) delete schema[key]
      Object.assign(schema, by)
    }
    const branches = schema.anyOf ?? schema.oneOf
    const name = this.#pick(NAMES)
    const toggled = (list: unknown[], item: unknown) =>
      list.includes(item) ? list.filter((it) => it !== item) : [...list, item]
    const edits = [
      () => replace(this.schema(1)),
      () => replace({ [this.#pick(["anyOf", "oneOf"])]: [{ ...schema }, this.schema(0)] }),
    ]
    if (schema.type) {
      const limits = Object.keys(schema).filter((it) => !["type", "properties", "required"].includes(it))
      const limit = () => void Object.assign(schema, this.#limit(schema))
      edits.push(limit, limit, () => void delete schema[this.#pick(limits)])
    }
    if (schema.enum)
      edits.push(() => replace({ enum: [schema.enum[0], ...toggled(schema.enum.slice(1), "new")] }))
    if (branches)
      edits.push(
        () => branches.push(this.schema(1)),
        () => branches.reverse(),
        () => branches.length > 1 && branches.pop(),
      )
    if (schema.properties) {
      edits.push(
        () => void Object.assign(schema.properties, { [name]: this.schema(0) }),
        () =>
          void Object.assign(schema.properties[name] ?? {}, {
            [this.#pick(["readOnly", "writeOnly"])]: true,
          }),
        () => void delete schema.properties[name],
        () => void Object.assign(schema, { required: toggled(schema.required, name) }),
      )
    }
    this.#pick(edits)()
  }

  #below(limit: number): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0
    return Math.floor((this.#state / 2 ** 32) * limit)
  }

  #pick<Item>(items: readonly Item[]): Item {
    return items[this.#below(items.length)] as Item
  }

  #some<Item>(items: readonly Item[]): Item[] {
    return items.filter(() => this.#below(5) < 2)
  }
}
