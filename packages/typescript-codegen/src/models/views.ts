import { type Content, Policy, type PolicyOptions, type Side } from "@routewright/core"
import type { ModelOptions } from "../options.ts"
import type { Mappings } from "./mappings.ts"

/** How a schema is used: on a side, or in a patch, which is a request that gets no defaults. */
export type View = Side | "patch"

/**
 * The further views of models: a webhook's body as a server receives it, and the written form for tests such
 * as `not`.
 */
export type ModelView = View | "webhook" | "webhookPatch" | "asWritten"

export type ByView<Value> = Readonly<Record<ModelView, Value>>

export function viewOf({ withoutDefaults }: Content, side: Side | "webhook"): ModelView {
  if (side === "response" || !withoutDefaults) return side
  return side === "request" ? "patch" : "webhookPatch"
}

/**
 * The policy of each view under a template's options. Types and schemas differ only if the schemas are for
 * forms.
 */
export function policiesOf(
  options: ModelOptions,
  isServer: boolean,
  mappings: Mappings,
): { readonly ofTypes: ByView<Policy>; readonly ofSchemas: ByView<Policy> } {
  const { enumExtensibility, closesSentEnums, emitSchemas, enableRuntimeResponseValidation } = options
  const common: PolicyOptions = {
    hasOpenEnums: (enumExtensibility ?? (isServer ? "closed" : "open")) === "open",
    isOneOfLenient: options.lenientOneOf,
    keepsUnknownProperties: options.unknownProperties === "keep",
    isMapped: (schema) => mappings.through(schema) !== undefined,
  }
  const closes = closesSentEnums === true && enumExtensibility === undefined
  const request = { fillsDefaults: isServer, ...(closes && { hasOpenEnums: false }) }
  const ofTypes = byView(common, request, { closesTags: closes && !isServer })
  const servesOnlyForms = closes && !isServer && emitSchemas && !enableRuntimeResponseValidation
  return { ofTypes, ofSchemas: servesOnlyForms ? byView(common, request, { hasOpenEnums: false }) : ofTypes }
}

/** `request` and `response` are the options that differ between the sides. */
function byView(common: PolicyOptions, request: PolicyOptions, response: PolicyOptions): ByView<Policy> {
  const ofRequests: PolicyOptions = { ...common, ...request, side: "request" }
  // The API sends a webhook's body, so it follows the rules of responses.
  const ofWebhooks: PolicyOptions = { ...ofRequests, side: "response", keepsMarked: true }
  const ofResponses = new Policy({ ...common, ...response, side: "response" })
  return {
    request: new Policy(ofRequests),
    patch: new Policy({ ...ofRequests, fillsDefaults: false }),
    webhook: new Policy(ofWebhooks),
    webhookPatch: new Policy({ ...ofWebhooks, fillsDefaults: false }),
    response: ofResponses,
    asWritten: ofResponses.asWritten,
  }
}

export function mapViews<From, To>(
  views: ByView<From>,
  convert: (value: From, view: ModelView) => To,
): ByView<To> {
  const entries = Object.entries(views).map(([view, value]) => [view, convert(value, view as ModelView)])
  return Object.fromEntries(entries)
}
