import type { HTTPException } from "hono/http-exception"

/**
 * Recognizes an `HTTPException` by its `getResponse`, as Hono does, so that it works across two copies of
 * Hono.
 */
export function exceptionOf(thrown: unknown): HTTPException | undefined {
  const isException =
    thrown instanceof Error && "getResponse" in thrown && "status" in thrown && !("phase" in thrown)
  return isException ? (thrown as HTTPException) : undefined
}

/** An `HTTPException` is meant for the client, although it has no `expose: true`. */
export function exposedBy({ status, message }: HTTPException): {
  status: number
  message: string
  expose: true
} {
  return { status, message, expose: true }
}
