/// <reference path="./compiled.d.ts" />
import type { Finding } from "../diagnostics/reporter.ts"
import type { Located } from "../location.ts"
import type { Description } from "../references/description.ts"
import type { Fragment } from "../references/normalize.ts"
import { fieldsOf } from "../values.ts"
import { explain, type Version } from "./explain.ts"
import { rootCauses } from "./root-causes.ts"

const VERDICTS = {
  "2.0": () => import("virtual:openapi-verdicts/2.0"),
  "3.0": () => import("virtual:openapi-verdicts/3.0"),
  "3.1": () => import("virtual:openapi-verdicts/3.1"),
  "3.2": () => import("virtual:openapi-verdicts/3.2"),
}

const VALIDATORS = {
  "2.0": () => import("virtual:openapi-validators/2.0"),
  "3.0": () => import("virtual:openapi-validators/3.0"),
  "3.1": () => import("virtual:openapi-validators/3.1"),
  "3.2": () => import("virtual:openapi-validators/3.2"),
}

/** Checks the entry document, and each referenced value as what it is used for, against the official schema. */
export function validate({ version, root }: Description, fragments: readonly Fragment[]): Promise<Finding[]> {
  // Any other value with a `$ref` is only a reference, whose target is checked as a fragment of its own.
  const keepsSiblings = (kind: string) => kind === "pathItem" || (kind === "schema" && version !== "3.0")
  const contents = fragments.filter(({ value, kind }) => keepsSiblings(kind) || !("$ref" in fieldsOf(value)))
  return check([{ ...root, kind: "document" }, ...contents], version)
}

/** Checks a Swagger document as it was written, since the upgrade passes over many mistakes. */
export function validateSwagger(root: Located): Promise<Finding[]> {
  return check([{ ...root, kind: "document" }], "2.0")
}

async function check(values: readonly Fragment[], version: Version): Promise<Finding[]> {
  const { default: verdicts } = await VERDICTS[version]()
  const faulty = values.filter(({ value, kind }) => verdicts[kind]?.(value) === false)
  if (faulty.length === 0) return []
  const { default: validators } = await VALIDATORS[version]()
  return faulty.flatMap(({ value, location, kind }) => {
    const validator = validators[kind]
    if (!validator || validator(value)) return []
    return rootCauses(validator.errors ?? []).map((error) => explain(error, location, version))
  })
}
