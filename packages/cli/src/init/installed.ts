import fs from "node:fs"
import { readManifest } from "../project.ts"
import { SERVER_TEMPLATES, type ServerTemplate } from "../settings/settings.ts"

/** The framework and the schema library that package.json lists, where it lists just one. */
export function installedChoices(): {
  template: ServerTemplate | undefined
  library: "zod" | "joi" | undefined
} {
  const listed = fs.existsSync("package.json") ? readManifest("package.json").dependencies : {}
  const only = <Name extends string>(names: readonly Name[]) => {
    const found = names.filter((name) => name.replace("typescript-", "") in listed)
    return found.length === 1 ? found[0] : undefined
  }
  return { template: only(SERVER_TEMPLATES), library: only(["zod", "joi"] as const) }
}
