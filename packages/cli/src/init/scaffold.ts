import type { GeneratedFile } from "@routewright/core"
import { literal, type TypeScriptOptions } from "@routewright/typescript-codegen"
import { specifierOf } from "../files.ts"
import type { Generated } from "../pipeline.ts"
import type { Settings } from "../settings/settings.ts"

export type Versions = Readonly<Record<string, string>>

export interface Dependencies {
  readonly dependencies: Versions
  readonly devDependencies: Versions
}

/** A script of package.json. Its files are written only where the project does not have the script already. */
export interface Script {
  readonly command: string
  readonly needs?: Versions
  files?(generated: Generated): readonly GeneratedFile[]
}

/** One kind of project. */
export interface Scaffold extends Dependencies {
  /** Runtime packages. They are dev dependencies if we add the `build` script, which bundles them. */
  readonly compiledIn: Versions
  /** Fields for a package.json that has none of its own. */
  readonly fields: object
  readonly scripts: Readonly<Record<string, Script>>
  /** What to run first, given the scripts that were added. */
  firstStep(scripts: ReadonlyMap<string, Script>): string
  readonly compilerOptions: object
  /** What to generate. The project's own code is written against the first. */
  readonly targets: readonly [Settings, ...Settings[]]
  /** Code that is the user's from here on. It is formatted afterwards. */
  sources(generated: Generated): readonly GeneratedFile[]
}

/** How a file in `folder` imports a module, which is given by its path in the project and without extension. */
export function importOf(module: string, { importExtension }: TypeScriptOptions, folder = "src"): string {
  return literal(specifierOf(module + importExtension, folder))
}
