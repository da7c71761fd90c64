import { MalformedBody } from "@routewright/typescript-common-runtime/wire"
import { InvalidRequestError, type RequestIssue } from "../errors.ts"
import { summarize } from "../summarize.ts"

export function refusal(
  operationId: string,
  issues: readonly RequestIssue[],
  cause: unknown,
): InvalidRequestError {
  return new InvalidRequestError(operationId, summarize(issues), { cause, issues })
}

/** Whatever goes wrong in `build` is the input's fault. */
export function whileBuilding<Built>(operationId: string, build: () => Built): Built {
  try {
    return build()
  } catch (cause) {
    if (cause instanceof MalformedBody) {
      throw refusal(operationId, [{ in: "body", path: cause.path, message: cause.message }], cause)
    }
    throw new InvalidRequestError(operationId, cause instanceof Error ? cause.message : String(cause), {
      cause,
    })
  }
}
