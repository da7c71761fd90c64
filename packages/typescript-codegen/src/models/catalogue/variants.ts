import { dropsValues, hasDefaults, type Policy, type Schema } from "@routewright/core"
import type { Names } from "../../names/settle-names.ts"
import type { ByView, ModelView } from "../views.ts"
import type { Model, Variant } from "./model.ts"

/** What the catalogue knows of where models are used, and of what they hold. */
export interface Usage {
  readonly models: readonly Model[]
  /** The models that operations use in these views, with all that they mention. */
  usedIn(...views: readonly ModelView[]): Set<Model>
  /** These models, with all that they mention. */
  reachedFrom(models: readonly Model[]): Set<Model>
  /** The models whose own declaration has a matching schema, and all models that lead to them. */
  holding(matches: (schema: Schema) => boolean): Set<Model>
}

/** The declarations of each model. Views share one wherever they read the model alike. */
export class Variants {
  readonly #byModel = new Map<Model, Partial<Record<ModelView, Variant>>>()
  readonly #names: Names
  readonly #policies: ByView<Policy>
  readonly #readOnly: ReadonlySet<Model>
  readonly #writeOnly: ReadonlySet<Model>
  readonly #defaulted: ReadonlySet<Model>

  /** `isClosedWhenSent` finds the enums that are open in responses only. */
  constructor(
    usage: Usage,
    names: Names,
    policies: ByView<Policy>,
    isClosedWhenSent?: (schema: Schema) => boolean,
  ) {
    this.#names = names
    this.#policies = policies
    this.#readOnly = usage.holding((it) => dropsValues(it, "request"))
    this.#writeOnly = usage.holding((it) => dropsValues(it, "response"))
    this.#defaulted = policies.request.options.fillsDefaults ? usage.holding(hasDefaults) : new Set()
    this.#settleSides(usage, isClosedWhenSent ? usage.holding(isClosedWhenSent) : new Set())
    for (const view of ["webhook", "webhookPatch"] as const) {
      for (const model of usage.usedIn(view)) this.#settleWebhook(model, view)
    }
  }

  of(model: Model, view: ModelView): Variant {
    const views = this.#byModel.get(model)
    return views?.[view] ?? views?.response ?? { name: model.name, model, view }
  }

  allOf(model: Model): Variant[] {
    return [...new Set(Object.values(this.#byModel.get(model) ?? {}))]
  }

  /** Gives a model a variant without allowances. An existing variant is reused if it makes none. */
  settleAsWritten(model: Model): void {
    const plain = this.allOf(model).find(({ view }) => !this.#policies[view].makesAllowances(model.schema))
    this.#set(model, "asWritten", plain ?? this.#claim(model, "AsWritten", "asWritten"))
  }

  #settleSides(usage: Usage, closedWhenSent: ReadonlySet<Model>): void {
    const inResponses = usage.usedIn("response")
    const inPatches = usage.usedIn("patch", "webhookPatch")
    const used = usage.usedIn("request", "webhook")
    // A model that no operation uses may be used either way.
    const unused = usage.models.filter((it) => !inResponses.has(it) && !inPatches.has(it))
    const inRequests = usage.reachedFrom([...used, ...unused])
    const inOwnRequests = usage.usedIn("request", "patch")

    for (const model of usage.models) {
      const { name, side } = model
      // If only patches send the model, their variant gets the `Input` name.
      const view = inPatches.has(model) && !inRequests.has(model) ? "patch" : "request"
      const isSent = inRequests.has(model) || inPatches.has(model)
      const isMarked = this.#readOnly.has(model) || this.#writeOnly.has(model)
      const isClosed = closedWhenSent.has(model) && inOwnRequests.has(model)
      const differs =
        !side && isSent && (isMarked || this.#defaulted.has(model) || (isClosed && inResponses.has(model)))
      const isOnlySent = side === "request" || (isClosed && !differs)
      const isOnlyWebhook = side === "request" && !inOwnRequests.has(model)
      const ofWebhook = view === "patch" ? "webhookPatch" : "webhook"
      const main: Variant = { name, model, view: isOnlyWebhook ? ofWebhook : isOnlySent ? view : "response" }
      const request = differs ? this.#claim(model, "Input", view) : main
      this.#byModel.set(model, { response: main, request, patch: request })
    }
    for (const model of usage.models) {
      if (inPatches.has(model) && inRequests.has(model) && this.#defaulted.has(model))
        this.#set(model, "patch", this.#claim(model, "Patch", "patch"))
    }
  }

  #settleWebhook(model: Model, view: "webhook" | "webhookPatch"): void {
    const wanted = this.#policies[view].options
    const readsAlike = (variant: Variant) => {
      const { side, keepsMarked, fillsDefaults } = this.#policies[variant.view].options
      return (
        (!this.#readOnly.has(model) || side === "response") &&
        (!this.#writeOnly.has(model) || keepsMarked) &&
        (!this.#defaulted.has(model) || Boolean(fillsDefaults) === Boolean(wanted.fillsDefaults))
      )
    }
    const suffix = view === "webhook" ? "Webhook" : "WebhookPatch"
    this.#set(model, view, this.allOf(model).find(readsAlike) ?? this.#claim(model, suffix, view))
  }

  #claim(model: Model, suffix: string, view: ModelView): Variant {
    return { name: this.#names.claimModel(`${model.name}${suffix}`), model, view }
  }

  #set(model: Model, view: ModelView, variant: Variant): void {
    this.#byModel.set(model, { ...this.#byModel.get(model), [view]: variant })
  }
}
