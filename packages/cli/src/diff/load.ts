import {
  type Input,
  type LoadOptions,
  type LoadResult,
  loadInput,
  type OperationSelection,
} from "@routewright/core"
import { loadOptionsOf, type Target } from "../settings/target.ts"

export type Load = (target: Target) => Promise<LoadResult>

export const loadNew: Load = (target) => loadInput(target.input, optionsOf(target))

/** Today's filter may name tags and operations that the old description does not have yet. */
export const loadOld: Load = async (target) => {
  const whole = await loadNew({ ...target, filter: undefined })
  if (!whole.input || !target.filter) return whole
  const include = knownIn(whole.input, target.filter.include)
  if (sizeOf(include) === 0 && sizeOf(target.filter.include) > 0)
    return { ...whole, input: { ...whole.input, operations: [], webhooks: [] } }
  return loadNew({ ...target, filter: { include, exclude: knownIn(whole.input, target.filter.exclude) } })
}

function optionsOf(target: Target): LoadOptions {
  return {
    ...loadOptionsOf(target),
    // XML structure and base64 are part of the API, whatever the settings make of them in generated code.
    xmlBodies: "objects",
    checksBase64: true,
    rename: undefined,
    emitDescription: false,
    withHints: false,
  }
}

function knownIn({ operations, webhooks }: Input, selection: OperationSelection = {}): OperationSelection {
  const all = [...operations, ...webhooks]
  return {
    tags: selection.tags?.filter((tag) => all.some((it) => it.tags.includes(tag))),
    operationIds: selection.operationIds?.filter((id) => all.some((it) => it.operationId === id)),
  }
}

function sizeOf({ tags = [], operationIds = [] }: OperationSelection = {}): number {
  return tags.length + operationIds.length
}
