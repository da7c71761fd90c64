import type { Diagnostic } from "@routewright/core"
import { dashed } from "./flags.ts"
import { BUILT_IN_TEMPLATES, type BuiltInTemplate, SERVER_TEMPLATES, type Settings } from "./settings.ts"
import { isBuiltIn, type Target } from "./target.ts"

const CLIENT: readonly BuiltInTemplate[] = ["typescript-fetch"]
const TYPESCRIPT = BUILT_IN_TEMPLATES.filter((name) => name !== "markdown")

/** The settings that only some of the built-in templates use. */
const USED_BY = {
  senders: CLIENT,
  emitQueries: CLIENT,
  emitSchemas: CLIENT,
  enableRuntimeResponseValidation: CLIENT,
  emitDescription: [...SERVER_TEMPLATES, ...CLIENT],
  tsServerImplementationMethod: SERVER_TEMPLATES,
  unknownProperties: TYPESCRIPT.filter((name) => name !== "typescript-contract-tests"),
  schemaBuilder: TYPESCRIPT,
  splitModels: TYPESCRIPT,
  tsAllowAny: TYPESCRIPT,
  extractInlineSchemas: TYPESCRIPT,
  enumExtensibility: TYPESCRIPT,
  lenientOneOf: TYPESCRIPT,
} satisfies Partial<Record<keyof Settings, readonly BuiltInTemplate[]>>

/**
 * A hint for each setting that has no effect. Targets may share a setting, so it is enough if one uses it.
 */
export function idleSettings(targets: readonly Target[]): Diagnostic[] {
  return (Object.keys(USED_BY) as (keyof typeof USED_BY)[]).flatMap((key) => {
    const users: readonly string[] = USED_BY[key]
    const holders = targets.filter((target) => target[key])
    const isIdle = (target: Target) => isBuiltIn(target) && !users.includes(String(target.template))
    const [first] = holders
    if (!first || !holders.every(isIdle)) return []
    return {
      severity: "hint",
      code: "idle-option",
      message: `\`--${dashed(key)}\` (config \`${key}\`) does nothing for the template ${first.template}.`,
      advice: `It is for ${users.join(", ")}.`,
      file: first.input[0] ?? "",
    }
  })
}
