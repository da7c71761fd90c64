import type { Reporter } from "../../diagnostics/reporter.ts"
import type { Location } from "../../location.ts"
import { isObject } from "../../values.ts"
import { LoadError } from "../document.ts"
import { type Draft, isContainer, type Traced } from "./draft.ts"
import type { Action } from "./overlay.ts"
import type { Query } from "./query.ts"

type Keys = readonly string[]

/** Applies the actions in order, and returns those that found nothing to apply to. */
export function applyActions(actions: readonly Action[], draft: Draft, reporter: Reporter): Action[] {
  return actions.filter((action) => {
    const targets = action.target.select(draft.root.value)
    try {
      if (targets.length > 0) apply(action, targets, draft)
    } catch (error) {
      if (!(error instanceof LoadError)) throw error
      const { code, message, advice } = error.fault
      reporter.error({ code, message, advice, location: faultLocationOf(action) })
    }
    return targets.length === 0
  })
}

function faultLocationOf({ source, target }: Action): Location {
  if (source === undefined) return target.location
  return "select" in source ? source.location : { ...target.location, pointer: source.origin.pointer }
}

function apply({ source, refusesMismatch }: Action, targets: readonly Keys[], draft: Draft): void {
  if (source === undefined) {
    remove(targets, draft)
    return
  }
  const update = "select" in source ? copied(source, draft) : source

  function merge(keys: Keys, addition: Traced): void {
    const { value } = draft.at(keys)
    const put = (container: unknown, key: string, node: Traced) => {
      if (isContainer(container)) draft.set(container, key, draft.copy(node, keys.length))
    }
    const members = isContainer(addition.value) ? Object.keys(addition.value) : []
    if (isObject(value) && isObject(addition.value)) {
      for (const key of members) merge([...keys, key], draft.child(addition, key))
    } else if (Array.isArray(value) && Array.isArray(addition.value)) {
      for (const key of members) put(value, String(value.length), draft.child(addition, key))
    } else if (Array.isArray(value) && addition === update) put(value, String(value.length), addition)
    else if (isContainer(value) && addition.value === null && addition !== update) {
      // An empty YAML key, which is null, leaves an object or a list as it is. The specification's example
      // has one.
    } else {
      const isMismatch = value !== undefined && kindOf(value) !== kindOf(addition.value)
      if (isMismatch && (refusesMismatch || addition === update)) throw mismatch(keys, value, addition.value)
      put(draft.at(keys.slice(0, -1)).value, keys.at(-1) ?? "", addition)
    }
  }

  const kinds = new Set(targets.map((keys) => kindOf(draft.at(keys).value)))
  if (refusesMismatch && kinds.size > 1) {
    throw conflict(`The target selects values of different kinds: ${[...kinds].join(" and ")}.`)
  }
  for (const keys of targets) merge(keys, update)
}

/**
 * The value that a `copy` action selects. It is copied before any change, since a target may lie inside it.
 */
function copied(query: Query, draft: Draft): Traced {
  const [keys, ...others] = query.select(draft.root.value)
  if (keys && others.length === 0) return draft.copy(draft.at(keys), 0)
  throw conflict(`\`copy\` must select one value, but selects ${keys ? others.length + 1 : "none"}.`)
}

/** Finds all parents before it removes anything, since removing an item shifts the indexes after it. */
function remove(targets: readonly Keys[], draft: Draft): void {
  const parents = new Map<unknown, { parent: Traced; keys: Set<string> }>()
  for (const keys of targets) {
    const key = keys.at(-1)
    if (key === undefined) throw conflict("The whole description cannot be removed.")
    const parent = draft.at(keys.slice(0, -1))
    const removal = parents.get(parent.value) ?? { parent, keys: new Set() }
    parents.set(parent.value, removal)
    removal.keys.add(key)
  }
  for (const { parent, keys } of parents.values()) draft.remove(parent, keys)
}

function kindOf(value: unknown): string {
  return Array.isArray(value) ? "a list" : isObject(value) ? "an object" : "a plain value"
}

function mismatch(keys: Keys, value: unknown, addition: unknown): LoadError {
  const message = `\`${["$", ...keys].join(".")}\` is ${kindOf(value)}, so ${kindOf(addition)} cannot be merged into it.`
  return conflict(message, "To replace it, remove it in an earlier action, and then update its parent.")
}

function conflict(message: string, advice?: string): LoadError {
  return new LoadError({ code: "overlay-conflict", message, advice })
}
