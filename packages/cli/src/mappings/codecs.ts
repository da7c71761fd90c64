import path from "node:path"
import type { LoadedMappings } from "@routewright/mock"
import type { CodecReference } from "@routewright/typescript-codegen"
import { messageOf } from "../errors.ts"
import type { Target } from "../settings/target.ts"
import { importUserModule, resolveUserModule } from "../user-modules.ts"
import { isPath, sourceFileAt } from "./modules.ts"

/**
 * The target's mappings with their codecs imported, for the mock. A codec may need what only the user's own build
 * provides, so one that cannot be loaded is reported and left out.
 */
export async function loadMappings(
  { typeMappings = {}, codecFolder }: Target,
  onSource: (file: string) => void,
  report: (message: string) => void,
): Promise<LoadedMappings> {
  async function load(key: string, { module, export: name }: CodecReference): Promise<unknown> {
    const file = isPath(module)
      ? sourceFileAt(path.resolve(codecFolder, module), key)
      : resolveUserModule(module, codecFolder)
    if (file === undefined) throw new Error(`${module} is not installed`)
    onSource(file)
    const codec = Object(await importUserModule(file, onSource))[name]
    if (typeof codec?.decode !== "function") throw new Error(`${module} exports no codec called ${name}`)
    return codec
  }

  const loaded = []
  for (const [key, mapping] of Object.entries(typeMappings)) {
    try {
      loaded.push([key, typeof mapping === "string" ? mapping : await load(key, mapping)])
    } catch (error) {
      report(`The mock goes on without the codec for \`${key}\`, which cannot be loaded: ${messageOf(error)}`)
    }
  }
  return Object.fromEntries(loaded)
}
