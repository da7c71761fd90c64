// Validation by zod or joi: of responses if that is asked for, and of everything that a webhook sender sends.

import type { Mode, Verdict } from "@routewright/typescript-common-runtime/schema"
import { isSequence } from "@routewright/typescript-common-runtime/wire"
import type { Call } from "./call.ts"
import type { Api, LazySchema, ParameterPart } from "./descriptor.ts"
import type { RequestIssue } from "./errors.ts"
import { Faulty } from "./faulty.ts"
import { chooseMedia } from "./request/body.ts"
import { PLACES, refusal } from "./request/refusal.ts"
import type { AnyInput } from "./types.ts"

type Validators = WeakMap<LazySchema, (value: unknown) => Verdict>

const MAX_ISSUES = 50
const PARTS: readonly ParameterPart[] = ["params", "query", "headers", "cookies"]

/** A schema is built and prepared on its first use. Each belongs to one place in one `Api`, and so to one mode. */
const validators: Validators = new WeakMap()

function judge(
  { schemaLibrary, omitsNulls }: Api,
  value: unknown,
  schema: LazySchema | undefined,
  mode: Mode,
): Verdict {
  if (!schemaLibrary || !schema) return { ok: true, value }
  const validator =
    validators.get(schema) ?? schemaLibrary.validator(schema() as never, MAX_ISSUES, { ...mode, omitsNulls })
  validators.set(schema, validator)
  return validator(value)
}

/** The value as its schema gives it. */
export function judgeOutput({ api }: Call, value: unknown, schema: LazySchema): unknown {
  const verdict = judge(api, value, schema, { trusting: api.trustsResponses })
  if (!verdict.ok) throw new Faulty(verdict.problems, verdict.cause)
  return verdict.value
}

/**
 * The input as plain data, by the operation's schemas. Type mappings are undone, and a sender's input is
 * validated.
 */
export function judgeInput(call: Call, input: AnyInput): AnyInput {
  const { api, operationId, operation, receiver } = call
  const schemas = operation.input
  if (!schemas) return input
  const issues: RequestIssue[] = []
  let cause: unknown

  const sent = (place: RequestIssue["in"], value: unknown, schema?: LazySchema, above: number[] = []) => {
    const isHeader = place === "header"
    const verdict = judge(api, value, schema, { outgoing: true, trusting: !receiver, lenient: isHeader })
    if (verdict.ok) return verdict.value
    for (const { path, message } of verdict.problems) {
      const isMissingHeader = isHeader && path.length === 1 && Object(value)[String(path[0])] === undefined
      if (isMissingHeader && receiver?.headersToSign) receiver.headersToSign.push(String(path[0]))
      else issues.push({ in: place, path: [...above, ...path], message })
    }
    cause ??= verdict.cause
    return verdict.value
  }

  const output = { ...input }
  for (const part of PARTS) {
    if (schemas[part]) output[part] = Object(sent(PLACES[part], input[part] ?? {}, schemas[part]))
  }
  const { body } = input
  const [media] = chooseMedia(call, input)
  const schema = media && schemas.body?.[media.type]
  if (body === undefined) {
    if (schemas.needsBody) issues.push({ in: "body", path: [], message: "is required" })
  } else if (media && isSequence(media.kind)) {
    if (Array.isArray(body)) output.body = body.map((item, index) => sent("body", item, schema, [index]))
  } else output.body = sent("body", body, schema)

  if (issues.length > 0) throw refusal(operationId, issues, cause)
  return output
}
