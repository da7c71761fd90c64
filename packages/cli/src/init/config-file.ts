import type { GeneratedFile, Json } from "@routewright/core"
import { literal, propertyKey } from "@routewright/typescript-codegen"
import type { Generated } from "../pipeline.ts"
import { isRecord } from "../settings/checks.ts"
import type { Config, Settings } from "../settings/settings.ts"

/** Request headers are credentials, so they are not written down. */
export function configFile(
  { remoteSpecRequestHeaders: _, input, ...shared }: Settings,
  targets: readonly Settings[],
  { options }: Generated,
): GeneratedFile {
  const config: Config =
    targets.length > 1 ? { input, ...shared, targets } : { input, ...targets[0], ...shared }
  const from = options.runtimePrefix === "routewright/" ? "routewright" : "@routewright/cli"
  const content = `import { defineConfig } from "${from}"

    export default defineConfig({
      ${membersOf(config)}
    })`
  return { path: "routewright.config.ts", content }
}

function membersOf(object: object): string[] {
  return Object.entries(object).map(([key, value]) => `${propertyKey(key)}: ${sourceOf(value)}`)
}

function sourceOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(sourceOf)}]`
  return isRecord(value) ? `{ ${membersOf(value)} }` : literal(value as Json)
}
