import { randomUUID } from "node:crypto"
import type { Reporter } from "../diagnostics/reporter.ts"
import type { Location } from "../location.ts"
import type { Normalized } from "../references/normalize.ts"
import { fieldsOf } from "../values.ts"
import { bundle } from "./bundler.ts"
import { SOURCES } from "./sources.ts"

export type BundleFormat = "json" | "yaml"

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i

/**
 * The bundle as text. Numbers keep their spelling, since `1.10` may be a name and an `int64` would be
 * rounded.
 */
export async function writeBundle(
  normalized: Normalized,
  isDerived: boolean,
  format: BundleFormat,
  reporter: Reporter,
): Promise<string> {
  const { description } = normalized
  const mark = `number${randomUUID().replaceAll("-", "")}`
  function number(value: number, location: Location): unknown {
    const written = description.numberTextAt(location) ?? ""
    const text = JSON_NUMBER.test(written) ? written : String(description.exactIntegerAt(location) ?? value)
    return text === String(value) ? value : mark + text
  }

  const { document, sources } = await bundle(normalized, { isDerived, number }, reporter)
  if (sources.size > 0) {
    const components = fieldsOf(document.components)
    const notes = { ...Object.fromEntries(sources), ...fieldsOf(components[SOURCES]) }
    document.components = { ...components, [SOURCES]: notes }
  }
  const text =
    format === "json"
      ? `${JSON.stringify(document, null, 2)}\n`
      : (await import("js-yaml")).dump(document, { lineWidth: -1 })
  return text.replace(new RegExp(`(["']?)${mark}([\\w.+-]+)\\1`, "g"), "$2")
}
