import type { Reporter } from "../diagnostics/reporter.ts"
import type { OpenApiVersion } from "../references/description.ts"
import { fieldsOf, isObject, textOf } from "../values.ts"
import type { SourceDocument } from "./document.ts"

const VERSIONS: readonly OpenApiVersion[] = ["3.0", "3.1", "3.2"]

/** Other formats that are mistaken for a description, by a field that gives them away. */
const LOOKALIKES: Readonly<Record<string, string>> = {
  asyncapi: "It is an AsyncAPI document.",
  swaggerVersion: "It is Swagger 1.x; convert it to 2.0 or later.",
  item: "It looks like a Postman collection; export it as OpenAPI.",
  $schema: "It looks like a JSON Schema; refer to it from `components.schemas` of a description.",
}

/** Undefined where the document is no description of a known version, which is reported. */
export function versionOf({ uri, value }: SourceDocument, reporter: Reporter): OpenApiVersion | undefined {
  if (!isObject(value) || value.openapi === undefined) {
    const lookalike = Object.keys(fieldsOf(value)).find((key) => Object.hasOwn(LOOKALIKES, key))
    reporter.error({
      code: "not-a-description",
      message: "This is not an OpenAPI description: it has no `openapi` or `swagger` field.",
      advice: LOOKALIKES[lookalike ?? ""] ?? "A description starts with its version, as in `openapi: 3.1.0`.",
      location: { uri, pointer: "" },
    })
    return undefined
  }
  const written = textOf(value.openapi)?.trim() ?? ""
  const version = VERSIONS.find((it) => `${written === "3" ? "3.0" : written}.`.startsWith(`${it}.`))
  if (!version) {
    reporter.error({
      code: "unsupported-version",
      message: `OpenAPI ${JSON.stringify(value.openapi)} is not a version that Routewright reads.`,
      advice: 'Use `openapi` 3.0, 3.1 or 3.2, or `swagger: "2.0"`.',
      location: { uri, pointer: "/openapi" },
    })
  }
  // The patch number makes no difference, so leaving it out is no fault.
  if (written === version) value.openapi = `${version}.0`
  return version
}
