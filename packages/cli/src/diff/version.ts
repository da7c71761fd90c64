import fs from "node:fs"
import path from "node:path"
import type { Diagnostic, Input, LoadResult, Location, Place } from "@routewright/core"
import { bySeverity } from "../diagnostics.ts"
import { GenerationError, UsageError } from "../errors.ts"
import { isUrl, type Target } from "../settings/target.ts"
import { count } from "../wording.ts"
import { type Load, loadNew, loadOld } from "./load.ts"
import { Revision } from "./revision.ts"

/** The old or the new description. */
export interface Version {
  readonly input: Input
  placeOf(location: Location): Place | undefined
}

/** `source` is a path, a URL or `<revision>:<path>`. Without one, it is the target's own input. */
export async function loadVersion(
  source: string | undefined,
  target: Target,
  which: "old" | "new",
): Promise<Version> {
  const load = which === "old" ? loadOld : loadNew
  const [name, file] = source === undefined ? [] : revisionAndPathOf(source)
  if (name === undefined || file === undefined) {
    const input = source === undefined ? target.input : [isUrl(source) ? source : path.resolve(source)]
    return versionOf(await load({ ...target, input }), which, (text) => text)
  }

  const revision = new Revision(name, process.cwd())
  try {
    return versionOf(await loadAt(revision, file, target, load), which, revision.named)
  } finally {
    revision.remove()
  }
}

/** As `main:` does, which names a revision and no path. */
export function meansConfiguredInput(source: string): boolean {
  return revisionAndPathOf(source)[1] === ""
}

/** Empty for a URL or a file of the work tree. */
function revisionAndPathOf(source: string): string[] {
  return isUrl(source) || fs.existsSync(source) ? [] : (AT_REVISION.exec(source)?.slice(1) ?? [])
}

/**
 * `<revision>:<path>`. A colon in braces belongs to the revision, as in `main@{12:00}`, and `C:\` is a path.
 */
const AT_REVISION = /^(?![a-z]:[\\/])((?:[^:{]|\{[^}]*\})+):(.*)$/is

const DESCRIPTIONS = /\.(json|ya?ml)$/i
const TYPESPEC_SOURCES = /\.(tsp|[cm]?js|json|ya?ml)$/i

/** As in git, `file` starts from the current folder if it begins with `./` or `../`, and otherwise from the top. */
async function loadAt(revision: Revision, file: string, target: Target, load: Load): Promise<LoadResult> {
  const named = /^\.\.?([\\/]|$)/.test(file) ? path.resolve(file) : path.resolve(revision.root, file)
  const sources = file === "" ? target.input : [named]
  const outside = sources.find(
    (it) => isUrl(it) || path.relative(revision.root, it).split(path.sep)[0] === "..",
  )
  if (outside)
    throw new UsageError(
      `${outside} is not in this git repository, so it has no revision \`${revision.name}\`.`,
    )
  const input = sources.map((it) => revision.copyOf(it))
  const overlays = target.overlays.map((it) => (revision.has(it) ? revision.copyOf(it) : it))

  const isTypeSpec = target.inputType === "typespec" || input.some((it) => /\.tsp$/i.test(it))
  revision.copy(
    (it) => input.includes(it) || overlays.includes(it) || (isTypeSpec && TYPESPEC_SOURCES.test(it)),
  )
  for (const source of sources) revision.linkPackagesOf(source)
  // Load, copy the files that were missing, and try again. Descriptions near them are copied too, to save
  // rounds.
  for (;;) {
    const result = await load({ ...target, input, overlays })
    const missing = result.files.filter((it) => !fs.existsSync(it)).map((it) => throughLinks(it))
    const folders = missing.map((it) => path.dirname(it) + path.sep)
    const isNear = (it: string) => DESCRIPTIONS.test(it) && folders.some((folder) => it.startsWith(folder))
    if (!revision.copy((it) => missing.includes(it) || isNear(it))) return result
  }
}

/** Resolves the links in the path of a file that does not exist yet. */
function throughLinks(file: string, links = 0): string {
  if (path.dirname(file) === file || links > MOST_LINKS) return file
  const own = path.join(throughLinks(path.dirname(file), links), path.basename(file))
  if (!fs.lstatSync(own, { throwIfNoEntry: false })?.isSymbolicLink()) return own
  return throughLinks(path.resolve(path.dirname(own), fs.readlinkSync(own)), links + 1)
}

/** Links can form a loop. */
const MOST_LINKS = 16

function versionOf(result: LoadResult, which: "old" | "new", named: (text: string) => string): Version {
  const { input, placeOf } = result
  const renamed = <Found extends Place>(place: Found): Found => ({ ...place, file: named(place.file) })
  if (input) return { input, placeOf: (location) => placeOf && renamed(placeOf(location)) }
  const diagnostics = bySeverity(result.diagnostics).errors.map(
    (it): Diagnostic => ({
      ...renamed(it),
      message: named(it.message),
      related: it.related?.map(renamed) ?? [],
    }),
  )
  throw new GenerationError(
    `The ${which} description has ${count(diagnostics.length, "error")}, so nothing was compared.`,
    { diagnostics },
  )
}
