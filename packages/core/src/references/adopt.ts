import { mapFindings, type Reporter } from "../diagnostics/reporter.ts"
import type { Located, Location } from "../location.ts"
import { entriesOf, field, fieldsOf, isObject } from "../values.ts"
import type { Description } from "./description.ts"

const COMPONENT = /^\/components\/schemas\/[^/]*/

/**
 * `Pet: { $ref: pet.yaml }` does not make a second schema: it gives the one in the file its name. This moves each
 * such schema to its component, however it is referred to. The reporter leads findings back to the file.
 */
export function adoptSchemas(
  description: Description,
  reporter: Reporter,
): { description: Description; reporter: Reporter } {
  const { root } = description
  const components = field(root, "components")
  const homes = new Map<unknown, Located>()
  const origins = new Map<string, Location>()

  const schemas = entriesOf(field(components, "schemas")).map(([name, component]) => {
    const chain = chainFrom(component, description)
    const content = chain.at(-1) ?? component
    const isElsewhere = chain.slice(1).every(({ location }) => location.uri !== root.location.uri)
    if (content === component || !isElsewhere || !isObject(content.value) || homes.has(content.value)) {
      return [name, component.value]
    }
    for (const { value } of chain) homes.set(value, { value: content.value, location: component.location })
    origins.set(component.location.pointer, content.location)
    return [name, content.value]
  })
  if (origins.size === 0) return { description, reporter }

  function originOf(location: Location): Location {
    const [component = ""] = COMPONENT.exec(location.pointer) ?? []
    const origin = location.uri === root.location.uri && origins.get(component)
    return origin
      ? { uri: origin.uri, pointer: origin.pointer + location.pointer.slice(component.length) }
      : location
  }

  const value = {
    ...root.value,
    components: { ...fieldsOf(components.value), schemas: Object.fromEntries(schemas) },
  }
  return {
    description: {
      ...description,
      root: { ...root, value },
      resolve(reference) {
        const target = description.resolve(reference)
        return homes.get(target.value) ?? target
      },
      dynamicAnchorsAround: (location) => description.dynamicAnchorsAround(originOf(location)),
      numberTextAt: (location) => description.numberTextAt(originOf(location)),
      exactIntegerAt: (location) => description.exactIntegerAt(originOf(location)),
    },
    reporter: mapFindings(reporter, (it) => ({
      ...it,
      location: originOf(it.location),
      related: it.related?.map(originOf),
    })),
  }
}

/** A schema, and each that it leads to by a `$ref` with nothing beside it. */
function chainFrom(schema: Located, description: Description): Located[] {
  const { $ref, ...siblings } = fieldsOf(schema.value)
  if (typeof $ref !== "string" || Object.keys(siblings).length > 0) return [schema]
  return [schema, ...chainFrom(description.resolve($ref), description)]
}
