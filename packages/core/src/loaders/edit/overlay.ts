import type { Reporter } from "../../diagnostics/reporter.ts"
import { didYouMean } from "../../diagnostics/suggest.ts"
import type { Located, Location } from "../../location.ts"
import { field, fieldsOf, flagOf, isExtension, isObject, itemsOf, textOf } from "../../values.ts"
import type { SourceDocument } from "../document.ts"
import type { Traced } from "./draft.ts"
import { type Query, readQuery } from "./query.ts"

export interface Action {
  readonly location: Location
  readonly target: Query
  /** What is merged into the targets: a value, or the query that finds one. Undefined removes them. */
  readonly source: Traced | Query | undefined
  /**
   * Overlay 1.1 refuses to merge values of different kinds. Version 1.0 is silent, so there the new value
   * wins.
   */
  readonly refusesMismatch: boolean
}

const ACTION_FIELDS = ["target", "description", "update", "copy", "remove"]

/** The actions of an Overlay document. Those that are not clear are reported and left out. */
export function readOverlay(document: SourceDocument, reporter: Reporter): Action[] {
  const root = { value: document.value, location: { uri: document.uri, pointer: "" } }
  const fault = (level: keyof Reporter, { location }: Located, message: string, advice?: string): [] => {
    reporter[level]({ code: "invalid-overlay", message, advice, location })
    return []
  }

  function readAction(action: Located): Action[] {
    const fields = fieldsOf(action.value)
    const [update, copy, remove] = [field(action, "update"), field(action, "copy"), field(action, "remove")]
    for (const key of Object.keys(fields).filter((it) => !ACTION_FIELDS.includes(it) && !isExtension(it))) {
      fault(
        "invalid",
        field(action, key),
        `An action has no field \`${key}\`.`,
        didYouMean(key, ACTION_FIELDS),
      )
    }
    const target = readQuery(field(action, "target"), reporter)
    if (!target) return []
    const common = { location: action.location, target, refusesMismatch: version === "1.1" }
    const removes = flagOf(remove.value ?? false)
    if (removes === undefined) return fault("error", remove, "`remove` must be true or false.")
    if (removes) return [{ ...common, source: undefined }]
    if ("update" in fields && "copy" in fields) {
      return fault(
        "error",
        copy,
        "An action cannot have both `update` and `copy`.",
        "Make two actions of it.",
      )
    }
    if ("update" in fields) {
      return [
        {
          ...common,
          source: { value: update.value, origin: { document, pointer: update.location.pointer } },
        },
      ]
    }
    if (!("copy" in fields)) {
      return fault("warn", action, "This action does nothing.", "Give it `update`, `copy` or `remove: true`.")
    }
    if (version === "1.0")
      fault("invalid", copy, "`copy` needs `overlay: 1.1.0`. It is applied all the same.")
    const source = readQuery(copy, reporter)
    return source ? [{ ...common, source }] : []
  }

  const written = field(root, "overlay")
  if (written.value === undefined) {
    const advice = "An overlay starts with its version, as in `overlay: 1.1.0`."
    return fault("error", root, "This is not an Overlay document: it has no `overlay` field.", advice)
  }
  const version = ["1.0", "1.1"].find((it) => `${textOf(written.value)}.0.`.startsWith(`${it}.`))
  if (!version) return fault("error", written, "Routewright reads the versions 1.0 and 1.1 of overlays.")
  if (!isObject(field(root, "info").value))
    fault("invalid", root, "An overlay needs `info`, with `title` and `version`.")
  const actions = field(root, "actions")
  if (!Array.isArray(actions.value)) return fault("error", actions, "An overlay needs a list of `actions`.")
  if (actions.value.length === 0) fault("invalid", actions, "An overlay needs at least one action.")
  return itemsOf(actions).flatMap(readAction)
}
