import { isSequence } from "@routewright/typescript-common-runtime/wire"
import type { Call } from "../call.ts"
import { chooseMedia } from "../request/body.ts"
import { PLACES, refusal, refusalFor } from "../request/refusal.ts"
import { Unreadable } from "../response/unreadable.ts"
import type { AnyInput } from "../types.ts"
import { convert, type Table } from "./table.ts"

/** The input as it is to be sent: type mappings are undone, and `readOnly` properties left out. */
export function convertInput(call: Call, input: AnyInput): AnyInput {
  const { operationId, operation } = call
  const media = chooseMedia(call, input)
  const body: Table | undefined = media?.convert && isSequence(media.kind) ? [media.convert] : media?.convert
  try {
    return Object(convert(convert(input, operation.convert), body && { body }))
  } catch (error) {
    if (!(error instanceof Unreadable)) throw refusalFor(operationId, error)
    const issues = error.problems.map(({ path: [part, ...path], message }) => ({
      in: PLACES[part as keyof typeof PLACES],
      path,
      message,
    }))
    throw refusal(operationId, issues, error.cause)
  }
}
