import { type LoadOptions, type LoadResult, loadInputs } from "@routewright/core"
import { isBuiltIn, loadOptionsOf, sourceOptionsOf, type Target } from "./settings/target.ts"

/** Gives each target its input. Targets that read one description in the same way share the work. */
export async function loadTargets(
  targets: readonly Target[],
  onStage: LoadOptions["onStage"],
): Promise<Map<Target, LoadResult>> {
  const results = new Map<Target, LoadResult>()
  for (const first of targets) {
    if (results.has(first)) continue
    const group = targets.filter((it) => it === first || (!results.has(it) && canShare(first, it)))
    const loaded = await loadInputs(
      first.input,
      group.map((it) => ({ ...loadOptionsOf(it), onStage })),
    )
    for (const [index, target] of group.entries()) results.set(target, loaded[index] as LoadResult)
  }
  return results
}

/** A template of the user's gets an input of its own, in case it changes it. */
function canShare(a: Target, b: Target): boolean {
  return isBuiltIn(a) && isBuiltIn(b) && a.transform === b.transform && keyOf(a) === keyOf(b)
}

function keyOf(target: Target): string {
  const { input, filter, rename } = target
  // Renaming changes schemas in place, so only targets with the same renames can share them.
  const renaming = rename?.schemas && { rename, filter }
  return JSON.stringify([input, sourceOptionsOf(target), loadOptionsOf(target).xmlBodies, renaming])
}
