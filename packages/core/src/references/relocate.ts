import { mapFindings, type Reporter } from "../diagnostics/reporter.ts"
import type { Located, Location } from "../location.ts"
import { type Fields, fieldsOf } from "../values.ts"
import type { Description } from "./description.ts"

/** A description, and where to report what is found in it. */
export interface Relocatable {
  readonly description: Description
  readonly reporter: Reporter
}

export interface Relocation {
  /** What `components.schemas` holds now. */
  readonly schemas: Fields
  /** Where a reference's target seems to stand. */
  moved(target: Located): Located
  /** Where a value really stands. */
  originOf(location: Location): Location
}

/**
 * The description as if some values were at other locations, which gives them other names: a schema is named
 * after its location. Diagnostics still point to where the values are written.
 */
export function relocate(
  { description, reporter }: Relocatable,
  { schemas, moved, originOf }: Relocation,
): Relocatable {
  const { root } = description
  return {
    description: {
      ...description,
      root: {
        ...root,
        value: { ...root.value, components: { ...fieldsOf(root.value.components), schemas } },
      },
      resolve: (reference) => moved(description.resolve(reference)),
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
