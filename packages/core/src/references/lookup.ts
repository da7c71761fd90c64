import { didYouMean, suggest } from "../diagnostics/suggest.ts"
import { LoadError } from "../loaders/document.ts"
import { percentDecoded } from "../loaders/uris.ts"
import { keysOf, type Located, within } from "../location.ts"
import { field, fieldsOf, memberOf, valueAt } from "../values.ts"
import type { Resource } from "./resources.ts"

/** What a fragment names in a resource: all of it, a JSON pointer's value, or an anchor's schema. */
export function lookUp(resource: Resource, fragment: string): Located | undefined {
  // A `%` that escapes nothing is taken as it stands.
  for (const spelling of [percentDecoded(fragment), fragment]) {
    if (spelling !== "" && !spelling.startsWith("/")) return resource.anchors.get(spelling)
    const value = valueAt(resource.root.value, spelling)
    if (value !== undefined) return { value, location: within(resource.root.location, ...keysOf(spelling)) }
  }
  return undefined
}

/** Says why `lookUp` found nothing. */
export function dangling(reference: string, resource: Resource, fragment: string): LoadError {
  return new LoadError({
    code: "dangling-reference",
    message: `The reference \`${reference}\` leads nowhere.`,
    // A getter, since finding advice is slow and most failures are retried or never shown.
    get advice() {
      return adviceFor(resource, percentDecoded(fragment))
    },
  })
}

function adviceFor(resource: Resource, fragment: string): string {
  if (!fragment.startsWith("/")) {
    if (lookUp(resource, `/${fragment}`)) return `Did you mean \`#/${fragment}\`?`
    return didYouMean(fragment, resource.anchors.keys()) ?? `No schema has \`$anchor: ${fragment}\`.`
  }
  let node = resource.root
  for (const key of keysOf(fragment)) {
    if (memberOf(node.value, key) === undefined) {
      const closest = suggest(key, Object.keys(fieldsOf(node.value)))
      if (closest !== undefined) return `Did you mean \`${closest}\`?`
      const parent = node.location.pointer === "" ? "The document" : `\`#${node.location.pointer}\``
      return componentNamed(resource, keysOf(fragment).at(-1) ?? "") ?? `${parent} has no \`${key}\`.`
    }
    node = field(node, key)
  }
  return "Refer to a value that exists."
}

/** `$ref: Pet` fails as a missing file. If a component has that name, this advises to refer to it. */
export function withComponentAdvice(error: LoadError, reference: string, document: Resource): LoadError {
  const advice = error.fault.code === "missing-file" && componentNamed(document, reference)
  return advice ? new LoadError({ ...error.fault, advice }) : error
}

/** Catches `#/definitions/Pet` left over from Swagger, and the wrong section of `components`. */
function componentNamed(resource: Resource, name: string): string | undefined {
  const sections = Object.entries(fieldsOf(memberOf(resource.root.value, "components")))
  const section = sections.find(([, components]) => memberOf(components, name) !== undefined)?.[0]
  return section && `Did you mean \`#/components/${section}/${name}\`?`
}
