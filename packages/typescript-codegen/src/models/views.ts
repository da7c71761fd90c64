import { type Content, Policy, type PolicyOptions, type Side } from "@routewright/core"
import type { TypeScriptOptions } from "../options.ts"
import type { Mappings } from "./mappings.ts"

/** A side, or a request that says what to change and so gets no defaults. */
export type View = Side | "patch"

/** A server also receives the bodies of webhooks, and a test such as `not` reads its schema as it is written. */
export type ModelView = View | "webhook" | "webhookPatch" | "asWritten"

export type ByView<Value> = Readonly<Record<ModelView, Value>>

export function viewOf({ withoutDefaults }: Content, side: Side | "webhook"): ModelView {
  if (side === "response" || !withoutDefaults) return side
  return side === "request" ? "patch" : "webhookPatch"
}

/** What a template's options mean for each view. Types and schemas differ only where the schemas are for forms. */
export function policiesOf(
  options: TypeScriptOptions,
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

/** `request` and `response` are what sets each side apart. */
function byView(common: PolicyOptions, request: PolicyOptions, response: PolicyOptions): ByView<Policy> {
  const ofRequests: PolicyOptions = { ...common, ...request, side: "request" }
  // A webhook's body is something that the API gives out.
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
