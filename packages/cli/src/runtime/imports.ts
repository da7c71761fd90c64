import type { GeneratedFile } from "@routewright/core"
import { EARLIER_EXPORTS, NEEDED_VERSION } from "./needed.ts"

interface RuntimeImport {
  /** Such as `@routewright/typescript-koa-runtime` or `routewright/typescript-koa-runtime`. */
  readonly runtime: string
  readonly subpath: string
  /** The imported names that are not types. */
  readonly values: readonly string[]
}

const IMPORT = /^(?:import|export) (type )?\{([^}]*)\} from "(@?routewright\/[\w-]+-runtime)\/([\w-]+)"/gm

export function runtimeImportsOf({ path, content }: GeneratedFile): RuntimeImport[] {
  // The search for a word is much quicker than the pattern, and spares it the megabytes of `description.ts`.
  if (!/\.[cm]?[jt]sx?$/.test(path) || !content.includes("-runtime/")) return []
  return [...content.matchAll(IMPORT)].map(([, onlyTypes, list = "", runtime = "", subpath = ""]) => ({
    runtime,
    subpath,
    values: onlyTypes ? [] : list.split(",").flatMap((it) => /^\s*(?!type\s)(\w+)/.exec(it)?.[1] ?? []),
  }))
}

/**
 * An import that an older runtime lacks fails before any code could check the version. So a file with such an
 * import first imports an empty module that is named for the version it needs, and the error then names that.
 */
export function withNeededVersion(file: GeneratedFile): string {
  const newer = runtimeImportsOf(file).find(({ subpath, values }) =>
    values.some((name) => !EARLIER_EXPORTS[subpath]?.split(" ").includes(name)),
  )
  if (!newer) return file.content
  const line = `import "${newer.runtime}/needs-${NEEDED_VERSION}-or-newer"\n`
  return file.content.replace(/^(?=import |export )/m, line)
}
