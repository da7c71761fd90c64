// Tells OpenTelemetry a request's route, which it cannot learn from the framework's router. Its API and
// context keys are registered symbols, so this needs no dependency on it.

interface Span {
  readonly attributes?: Readonly<Record<string, unknown>>
  updateName(name: string): void
  setAttributes(attributes: Record<string, string>): void
}

interface Api {
  readonly context?: { active(): { getValue(key: symbol): unknown } }
}

const API = Symbol.for("opentelemetry.js.api.1")
const RPC_METADATA = Symbol.for("OpenTelemetry SDK Context Key RPC_METADATA")
const SPAN = Symbol.for("OpenTelemetry Context Key SPAN")

const globals: typeof globalThis & { readonly [API]?: Api } = globalThis

export interface Trace {
  /** The pattern that the router is mounted under, where the framework's instrumentation has found one. */
  readonly mountPath: string | undefined
  /** Names the request's span, and the `http.route` of its metrics. */
  setRoute(route: string): void
  /**
   * Renames the span that the framework's instrumentation has opened for our router, so that it looks like a
   * native route's.
   */
  setLayer(framework: string, type: string, route: string): void
}

/** Undefined unless OpenTelemetry is tracing this request. */
export function activeTrace(): Trace | undefined {
  const context = globals[API]?.context?.active()
  const metadata = context?.getValue(RPC_METADATA) as { route?: string } | undefined
  if (metadata === undefined) return undefined
  return {
    mountPath: metadata.route?.replace(/\/$/, ""),
    setRoute(route) {
      metadata.route = route
    },
    setLayer(framework, type, route) {
      const span = context?.getValue(SPAN) as Span | undefined
      if (span?.attributes?.[`${framework}.type`] === undefined) return
      span.updateName(`${type.replace("_", " ")} - ${route}`)
      span.setAttributes({ "http.route": route, [`${framework}.name`]: route, [`${framework}.type`]: type })
    },
  }
}
