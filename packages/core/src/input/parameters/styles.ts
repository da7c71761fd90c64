import type { Style } from "@routewright/typescript-common-runtime/wire"
import type { Fields } from "../../values.ts"
import type { Parameter } from "../model.ts"

const STYLES: Readonly<Record<Parameter["in"], readonly Style[]>> = {
  path: ["simple", "label", "matrix"],
  query: ["form", "spaceDelimited", "pipeDelimited", "deepObject"],
  querystring: [],
  header: ["simple"],
  cookie: ["form", "cookie"],
}

/**
 * Swagger 2.0 allows these list formats in any parameter. Where OpenAPI 3 has no `style` for one, an upgraded
 * description keeps it in `x-collectionFormat`.
 */
const COLLECTION_FORMATS = new Map<unknown, Style>([
  ["ssv", "spaceDelimited"],
  ["pipes", "pipeDelimited"],
  ["tsv", "tabDelimited"],
])

export function isParameterPlace(place: unknown): place is Parameter["in"] {
  return typeof place === "string" && Object.hasOwn(STYLES, place)
}

/** The style that a parameter or an encoding states, if it is one that its place allows. */
export function styleOf(fields: Fields, place: Parameter["in"]): Style | undefined {
  return (
    COLLECTION_FORMATS.get(fields["x-collectionFormat"]) ?? STYLES[place].find((it) => it === fields.style)
  )
}
