import { HttpError } from "@routewright/typescript-common-runtime/server"
import { matchStatus } from "@routewright/typescript-common-runtime/wire"
import { mapValues } from "../declared.ts"
import type { SampleResponses } from "../samples.ts"

/** What a request asks for in its `Prefer` header. */
export interface Preferences {
  readonly code: string | undefined
  readonly example: string | undefined
}

export interface Chosen {
  readonly code: number
  /** As declared, such as `4XX`. Undefined where the operation declares no responses. */
  readonly status: string | undefined
}

/** A mistake in the use of the mock, which the real API would not know of. */
export class PreferenceError extends HttpError {
  constructor(message: string) {
    super(400, message)
  }
}

const PREFERENCE = /(?:^|[,;\s])(code|example)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^,;\s]*))/gi

/** As RFC 7240 has it, the first of a name counts, and other preferences are passed over. */
export function parsePreferences(header = ""): Preferences {
  const found = [...header.matchAll(PREFERENCE)]
  const named = (name: string) => {
    const [, , quoted, bare] = found.find((it) => it[1]?.toLowerCase() === name) ?? []
    return quoted?.replace(/\\(.)/g, "$1") ?? bare
  }
  return { code: named("code"), example: named("example") }
}

/** The response that is asked for, or else the lowest success. */
export function chooseResponse(responses: SampleResponses, { code, example }: Preferences): Chosen {
  const exampleNames = ({ status = "" }: Chosen) =>
    Object.values(responses[status]?.content ?? {}).flatMap((it) => Object.keys(it.examples ?? {}))
  const offered = code === undefined ? usualFirst(responses) : [withCode(responses, code)]
  const chosen = offered.find((it) => example === undefined || exampleNames(it).includes(example))
  if (chosen) return chosen
  if (example === undefined) throw new HttpError(501, "The operation declares no response that can be sent")
  const names = [...new Set(offered.flatMap(exampleNames))]
  const advice = names.length > 0 ? `The examples are ${names.join(", ")}` : "It has no named examples"
  throw new PreferenceError(`Prefer names an example that the response does not have. ${advice}`)
}

/** The code, range or `default` that declares `code`. */
export function statusFor(responses: SampleResponses, code: number): string | undefined {
  const statuses = mapValues(responses, (_, status) => status)
  return matchStatus(statuses, code)
}

/** `default` is taken for the success only where there is no other. */
export function isDefaultSuccess(responses: SampleResponses): boolean {
  return !Object.keys(responses).some((status) => /^[23]/.test(status))
}

function withCode(responses: SampleResponses, code: string): Chosen {
  const declared = Object.keys(responses)
  const status = statusFor(responses, Number(code))
  if (/^[2-5]\d\d$/.test(code) && (status || declared.length === 0)) return { code: Number(code), status }
  throw new PreferenceError(
    `Prefer names a code that the operation does not declare. It has ${declared.join(", ")}`,
  )
}

function usualFirst(responses: SampleResponses): Chosen[] {
  const declared = Object.keys(responses)
  if (declared.length === 0) return [{ code: 200, status: undefined }]
  const codeOf = (status: string) => {
    if (/^\d+$/.test(status)) return Number(status)
    let code = status === "default" ? (isDefaultSuccess(responses) ? 200 : 500) : Number(status[0]) * 100
    while (code in responses) code++
    return code
  }
  return declared
    .map((status) => ({ code: codeOf(status), status }))
    .filter(({ code }) => code >= 200)
    .sort((a, b) => a.code - b.code)
}
