import type { Reporter } from "../../diagnostics/reporter.ts"
import type { Transform } from "../../options.ts"
import { fieldsOf, isObject } from "../../values.ts"
import type { SourceDocument } from "../document.ts"
import { ORIGINAL } from "../swagger/context.ts"
import { applyActions } from "./apply.ts"
import { Draft } from "./draft.ts"
import { type Action, readOverlay } from "./overlay.ts"
import { applyTransform } from "./transform.ts"

/** Makes the user's changes to a description: the overlays, and then the transform. */
export class Editor {
  #actions: readonly Action[]
  readonly #transform: Transform | undefined
  readonly #reporter: Reporter

  constructor(overlays: readonly SourceDocument[], transform: Transform | undefined, reporter: Reporter) {
    this.#actions = overlays.flatMap((it) => readOverlay(it, reporter))
    this.#transform = transform
    this.#reporter = reporter
  }

  /**
   * Applies the actions that match the Swagger 2.0 original. Those that match nothing are kept for `edit`,
   * since an overlay may also be written for the upgraded document.
   */
  beforeUpgrade(document: SourceDocument): SourceDocument {
    const draft = new Draft(document)
    this.#actions = applyActions(this.#actions, draft, this.#reporter)
    return draft.finish()
  }

  /** Rejects with a `LoadError` where the transform fails. */
  async edit(document: SourceDocument): Promise<SourceDocument> {
    const draft = new Draft(document)
    const components = () => fieldsOf(draft.root.value).components
    const original = document.derivation && fieldsOf(components())[ORIGINAL]
    delete fieldsOf(original && components())[ORIGINAL]

    for (const { target } of applyActions(this.#actions, draft, this.#reporter)) {
      this.#reporter.warn({
        code: "unmatched-overlay-target",
        message: "This target matches nothing, so its action changes nothing.",
        advice: "Check its spelling. A target follows no `$ref`; to reach other files, bundle them first.",
        location: target.location,
      })
    }
    if (this.#transform) await applyTransform(this.#transform, draft)

    const { value } = draft.root
    if (original && isObject(value))
      value.components = Object.assign(fieldsOf(components()), { [ORIGINAL]: original })
    return draft.finish()
  }
}
