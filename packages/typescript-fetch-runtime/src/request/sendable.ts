import { isSequence } from "@routewright/typescript-common-runtime/wire"
import type { Call } from "../call.ts"
import type { LazySchema } from "../descriptor.ts"
import type { RequestIssue } from "../errors.ts"
import type { AnyInput } from "../types.ts"
import { chooseMedia } from "./body.ts"
import { refusal } from "./refusal.ts"

const PLACES = { params: "path", query: "query", headers: "header", cookies: "cookie" } as const

/** The input as plain data, by the operation's schemas: type mappings are undone, and a sender's is judged. */
export function sendable({ operationId, operation, judges }: Call, input: AnyInput): AnyInput {
  const schemas = operation.input
  if (!schemas) return input
  const issues: RequestIssue[] = []
  let cause: unknown

  const judge = (place: RequestIssue["in"], value: unknown, schema?: LazySchema, above: number[] = []) => {
    const verdict = judges.outgoing(value, schema)
    if (verdict.ok) return verdict.value
    issues.push(
      ...verdict.problems.map(({ path, message }) => ({ in: place, path: [...above, ...path], message })),
    )
    cause ??= verdict.cause
    return undefined
  }

  const output = { ...input }
  for (const part of Object.keys(PLACES) as (keyof typeof PLACES)[]) {
    if (schemas[part]) output[part] = Object(judge(PLACES[part], input[part] ?? {}, schemas[part]))
  }
  const { body } = input
  const media = chooseMedia(operation.body, input)
  const schema = media && schemas.body?.[media.type]
  if (body === undefined) {
    if (schemas.needsBody) issues.push({ in: "body", path: [], message: "is required" })
  } else if (media && isSequence(media.kind)) {
    if (Array.isArray(body)) output.body = body.map((item, index) => judge("body", item, schema, [index]))
  } else output.body = judge("body", body, schema)

  if (issues.length > 0) throw refusal(operationId, issues, cause)
  return output
}
