import { dirname, join } from "node:path"
import { isDeepStrictEqual } from "node:util"
import type { Collector } from "../../diagnostics/collector.ts"
import { pointerTo } from "../../location.ts"
import type { SourceOptions } from "../../options.ts"
import { Idioms } from "../../reading/idioms.ts"
import { type Fields, fieldsOf } from "../../values.ts"
import { parseDocument } from "../parse/parse.ts"
import { readLocal } from "../read/local.ts"
import { uriOf } from "../uris.ts"
import type { Toolchain } from "./toolchain.ts"

const EMITTER = "@typespec/openapi3"

/** The emitter's options that affect the document's content, with their defaults. */
const MEANINGFUL: Readonly<Fields> = {
  "seal-object-schemas": false,
  "omit-unreachable-types": false,
  "safeint-strategy": "int64",
  "operation-id-strategy": "parent-container",
}

/** The emitter's options from the `tspconfig.yaml` around `entry`. They apply only when read as intended. */
export async function emitterOptionsFor(
  entry: string,
  source: SourceOptions,
  { compiler, host }: Toolchain,
  files: Set<string>,
  collector: Collector,
): Promise<Fields> {
  const { reading } = source
  const [{ config, options }, faults] = await compiler.resolveCompilerOptions(host, {
    entrypoint: compiler.normalizePath(entry),
    cwd: dirname(entry),
  })
  const file = config === undefined ? undefined : join(config)
  if (file !== undefined) files.add(file)
  const [fault] = faults.filter(({ severity }) => severity === "error")
  if (fault) {
    collector.add({
      severity: reading === "intended" ? "warning" : "hint",
      code: "broken-tspconfig",
      message: `\`tspconfig.yaml\` has a fault, so its options may be missed: ${fault.message}`,
      file: file ?? entry,
    })
  }

  const written = fieldsOf(options?.[EMITTER])
  const set = Object.entries(written).filter(
    ([name, value]) => Object.hasOwn(MEANINGFUL, name) && !isDeepStrictEqual(value, MEANINGFUL[name]),
  )
  // The emitter calls a `safeint` an `int64`, which would make it a bigint.
  const keepsSafeint = new Idioms(source, collector).isFollowed("safeint") && !("safeint-strategy" in written)
  const defaults = keepsSafeint ? { "safeint-strategy": "double-int" } : {}
  if (reading === "intended" || file === undefined || set.length === 0)
    return { ...defaults, ...Object.fromEntries(set) }

  const document = await parseDocument(uriOf(file, file), readLocal(file))
  for (const [name] of set) {
    collector.add({
      severity: "hint",
      code: "ignored-tspconfig-option",
      message: `The option \`${name}\` is not applied.`,
      advice: "It is with `--reading intended`.",
      ...document.placeOf(pointerTo("options", EMITTER, name)),
    })
  }
  return {}
}
