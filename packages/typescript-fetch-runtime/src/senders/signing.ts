import { setHeader } from "../request/headers.ts"
import { refusal, whileBuilding } from "../request/refusal.ts"
import type { Middleware } from "../types.ts"
import type { Sign } from "./types.ts"

/** It runs after all other middleware, so that nothing changes what has been signed. */
export function signing(sign: Sign, required: readonly string[]): Middleware {
  return async (request, next) => {
    const bytes = new Uint8Array(await new Blob([request.body ?? ""]).arrayBuffer())
    const added = Object.entries(await sign(bytes, request))
    const headers = new Headers(request.headers)
    for (const [name, text] of added) whileBuilding(request.operationId, () => setHeader(headers, name, text))
    const missing = required.filter((name) => !headers.has(name))
    if (missing.length === 0) return next({ ...request, headers })
    const issues = missing.map((name) => ({ in: "header", path: [name], message: "is required" }) as const)
    throw refusal(request.operationId, issues, undefined)
  }
}
