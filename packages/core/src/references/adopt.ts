import type { Located, Location } from "../location.ts"
import { entriesOf, field, fieldsOf, isObject } from "../values.ts"
import type { Description } from "./description.ts"
import { type Relocatable, relocate } from "./relocate.ts"

const COMPONENT = /^\/components\/schemas\/[^/]*/

/** A component that only refers to another file. */
export interface Adoption {
  readonly component: Located
  readonly content: Located
}

/**
 * `Pet: { $ref: pet.yaml }` does not make a second schema: it gives the one in the file its name. This moves each
 * such schema to its component, however it is referred to.
 */
export function adoptSchemas(given: Relocatable): Relocatable {
  const { root } = given.description
  const components = entriesOf(field(field(root, "components"), "schemas"))
  const adoptions = adoptionsOf(
    components.map(([, it]) => it),
    given.description,
  )
  if (adoptions.size === 0) return given
  const contents = new Map([...adoptions.values()].map((it) => [it.component.location.pointer, it.content]))

  return relocate(given, {
    schemas: Object.fromEntries(
      components.map(([name, it]) => [name, (contents.get(it.location.pointer) ?? it).value]),
    ),
    moved(target) {
      const adoption = adoptions.get(target.value)
      return adoption ? { value: adoption.content.value, location: adoption.component.location } : target
    },
    originOf(location): Location {
      const [component = ""] = COMPONENT.exec(location.pointer) ?? []
      const origin = location.uri === root.location.uri && contents.get(component)?.location
      return origin
        ? { ...origin, pointer: origin.pointer + location.pointer.slice(component.length) }
        : location
    },
  })
}

/**
 * Maps each object on the `$ref` chain from a component to its content to that adoption. If two components
 * lead to the same content, the first adopts it.
 */
export function adoptionsOf(
  components: readonly Located[],
  description: Description,
): Map<unknown, Adoption> {
  const adoptions = new Map<unknown, Adoption>()
  for (const component of components) {
    const chain = chainFrom(component, description)
    const content = chain.at(-1) ?? component
    const isElsewhere = chain.slice(1).every(({ location }) => location.uri !== description.root.location.uri)
    if (content === component || !isElsewhere || !isObject(content.value) || adoptions.has(content.value))
      continue
    for (const { value } of chain) adoptions.set(value, { component, content })
  }
  return adoptions
}

/** A value, and each that it leads to by a `$ref` with nothing beside it. */
function chainFrom(node: Located, description: Description): Located[] {
  const { $ref, ...siblings } = fieldsOf(node.value)
  if (typeof $ref !== "string" || Object.keys(siblings).length > 0) return [node]
  return [node, ...chainFrom(description.resolve($ref), description)]
}
