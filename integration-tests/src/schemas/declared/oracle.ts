// What JSON Schema itself says of a value, worked out with Ajv and with none of the product's code.
import Ajv from "ajv/dist/2020.js"

export type Mark = "readOnly" | "writeOnly"

const isObject = (value: unknown) => typeof value === "object" && value !== null && !Array.isArray(value)

export function createOracle(components: Record<string, object>) {
  const schemas = JSON.parse(JSON.stringify(components).replaceAll('"#/components/schemas/', '"'))
  const ajv = new Ajv({
    strict: false,
    validateFormats: false,
    validateSchema: false,
    meta: false,
    code: { optimize: false },
    schemas,
  })
  const fits = (schema, value: unknown) => ajv.validate(schema, value)

  /** These schemas, with all that `next` finds beside them. */
  function closure(roots, next) {
    const found = new Set(roots.filter(isObject))
    for (const it of found) {
      for (const other of [schemas[it.$ref], ...(it.allOf ?? []), ...next(it)].filter(isObject))
        found.add(other)
    }
    return [...found]
  }
  const branchesOf = (it) => [...(it.anyOf ?? []), ...(it.oneOf ?? [])]

  /** Those that describe a valid value. */
  const applying = (roots, value) =>
    closure(roots, (it) => [
      ...branchesOf(it).filter((branch) => fits(branch, value)),
      it.if && (fits(it.if, value) ? it.then : it.else),
      ...Object.entries(it.dependentSchemas ?? {}).map(
        ([key, schema]) => isObject(value) && key in value && schema,
      ),
    ])

  /** Those that may describe a value. With `withTests`, also those that only test it. */
  const possible = (roots, withTests: boolean) =>
    closure(roots, (it) => [
      ...branchesOf(it),
      withTests && it.if,
      it.then,
      it.else,
      ...Object.values(it.dependentSchemas ?? {}),
    ])

  function schemasAt(schema, key: string | number) {
    if (typeof key === "number") return [schema.prefixItems?.[key] ?? schema.items ?? []].flat()
    const patterns = Object.entries(schema.patternProperties ?? {}).filter(([it]) => new RegExp(it).test(key))
    const own = [schema.properties?.[key] ?? [], patterns.map(([, it]) => it)].flat()
    return own.length > 0 ? own : [schema.additionalProperties ?? []].flat()
  }

  const demands = (schema, key: string, value: object) =>
    schema.required?.includes(key) ||
    Object.entries(schema.dependentRequired ?? {}).some(
      ([trigger, keys]) => trigger in value && keys.includes(key),
    )

  /** The keys that the output of a valid value has lost though they are declared, or has kept though they are marked. */
  function faultsOf(sure, likely, tested, value, output, mark: Mark, path: string): string[] {
    if (typeof value !== "object" || value === null)
      return Object.is(value, output) ? [] : [`${path} is changed`]
    const [own, others, all] = [applying(sure, value), possible(likely, false), possible(tested, true)]
    const isFreeForm = others.every((it) => Object.keys(it.properties ?? {}).length === 0)
    const keys = Array.isArray(value) ? [...value.keys()] : Object.keys(value)
    const at = (holders, key) => holders.flatMap((it) => schemasAt(it, key))
    const testedAt = (key) => [...at(all, key), ...(Array.isArray(value) ? all.map((it) => it.contains) : [])]
    const mayBeMarked = (key) => possible(testedAt(key), true).some((it) => it[mark])
    // Items move up where one before them is dropped.
    if (Array.isArray(value) && keys.some(mayBeMarked)) return []

    return keys.flatMap((key) => {
      const place = `${path}/${key}`
      if (at(own, key).some((it) => it[mark])) return key in output ? [`${place} is kept`] : []
      const isDeclared =
        Array.isArray(value) || at(own, key).length > 0 || own.some((it) => demands(it, key, value))
      if (mayBeMarked(key) || !(isDeclared || isFreeForm)) return []
      if (!(key in output)) return [`${place} is lost`]
      return faultsOf(at(own, key), at(others, key), testedAt(key), value[key], output[key], mark, place)
    })
  }

  function holds(schema, keyword: string, seen = new Set()): boolean {
    if (typeof schema !== "object" || schema === null || seen.has(schema)) return false
    seen.add(schema)
    return (
      keyword in schema ||
      [schemas[schema.$ref], ...Object.values(schema)].some((it) => holds(it, keyword, seen))
    )
  }

  return {
    isValid: (name: string, value: unknown) => fits(schemas[name], value),
    holds: (name: string, keyword: string) => holds(schemas[name], keyword),
    faultsOf(name: string, value: unknown, output: unknown, mark: Mark) {
      const roots = [schemas[name]]
      return faultsOf(roots, roots, roots, value, output, mark, "")
    },
  }
}
