import { isSequence } from "@routewright/typescript-common-runtime/wire"
import type { Call } from "../call.ts"
import { chooseMedia } from "../request/body.ts"
import { whileBuilding } from "../request/refusal.ts"
import type { AnyInput } from "../types.ts"
import { convert, type Table } from "./table.ts"

/** The input as it is to be sent: type mappings are undone, and `readOnly` properties left out. */
export function convertInput(call: Call, input: AnyInput): AnyInput {
  const { operationId, operation } = call
  const [media] = chooseMedia(call, input)
  const body: Table | undefined = media?.convert && isSequence(media.kind) ? [media.convert] : media?.convert
  return whileBuilding(operationId, () =>
    Object(convert(convert(input, operation.convert), body && { body })),
  )
}
