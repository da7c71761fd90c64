import type { CheckedReply, ProblemDetails } from "@routewright/typescript-common-runtime/server"
import { PROBLEM_JSON } from "@routewright/typescript-common-runtime/server"
import { essenceOf, formatHeader, formatScalar, stringify } from "@routewright/typescript-common-runtime/wire"
import type { Declared } from "../declared.ts"
import { Missing } from "../samples.ts"
import { tellProblem } from "./error-body.ts"
import { isDefaultSuccess, statusFor } from "./preferences.ts"
import { type MockRequest, preferredOf } from "./reply.ts"

type Body = readonly [contentType: string, text: string]

/**
 * An error reply in the shape that the operation declares, which is the one that the API's clients
 * understand. Without a declaration it is sent as problem details. `headers` are the error's own, such as
 * `Allow`.
 */
export function refusalOf(
  given: ProblemDetails,
  headers: Readonly<Record<string, string>>,
  request: MockRequest,
  declared: Declared | undefined,
): CheckedReply {
  const problem = declared && wants422(given, declared) ? { ...given, ...UNPROCESSABLE } : given
  const status = declared && errorStatusFor(declared, problem.status)
  const shaped = declared && status ? bodyOf(problem, status, request, declared) : undefined
  const [contentType, data] = shaped ?? [PROBLEM_JSON, stringify(problem)]
  const lines = [
    ...(declared && status ? requiredHeadersOf(status, declared) : []),
    ...Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value] as const),
  ]
  return {
    status: problem.status,
    headers: new Map<string, string>(lines).set("content-type", contentType),
    body: { kind: "data", data },
  }
}

const UNPROCESSABLE = { status: 422, title: "Unprocessable Entity" }

/** Many APIs refuse an invalid request with 422, and declare no 400. */
function wants422({ status }: ProblemDetails, declared: Declared): boolean {
  return status === 400 && "422" in declared.samples && errorStatusFor(declared, 400) === undefined
}

function errorStatusFor({ samples }: Declared, code: number): string | undefined {
  const status = statusFor(samples, code)
  return status === "default" && isDefaultSuccess(samples) ? undefined : status
}

function bodyOf(
  problem: ProblemDetails,
  status: string,
  request: MockRequest,
  declared: Declared,
): Body | undefined {
  const { content = {} } = declared.samples[status] ?? {}
  const kindOf = (mediaType: string) => declared.media(status, mediaType).kind
  const offered = Object.keys(content).filter((it) => ["json", "xml", "text"].includes(kindOf(it)))
  const mediaType = preferredOf(offered, kindOf, request)
  const sample = mediaType === undefined ? undefined : content[mediaType]
  if (mediaType === undefined || sample === undefined || sample.body instanceof Missing) return undefined

  const { kind, schema, codec } = declared.media(status, mediaType)
  const body = declared.editorOf(sample.body, schema)
  const isProblem = essenceOf(mediaType) === PROBLEM_JSON && body.set([], problem)
  if (!isProblem && !tellProblem(body, declared.shapeOf(schema), problem)) {
    // A shape with no place for the reason may be open enough for the problem's own properties.
    const fits = kind === "json" && body.set([], problem, { ...Object(body.value), detail: problem.detail })
    // Fall back to problem details, since nothing else would say why the mock has failed.
    if (!fits && problem.status >= 500) return undefined
  }

  const contentType = sample.contentType ?? mediaType
  if (kind === "json") return [contentType, stringify(body.value)]
  const text = codec ? codec.encode(body.value) : formatScalar(body.value)
  return [`${essenceOf(contentType)}; charset=utf-8`, text]
}

function requiredHeadersOf(status: string, declared: Declared): (readonly [string, string])[] {
  const { headers: schema, styles } = declared.response(status)
  const samples = declared.samples[status]?.headers ?? {}
  const headers = declared.editorOf(samples, schema)
  return Object.entries(samples)
    .filter(([name, value]) => !(value instanceof Missing) && !headers.set([name], undefined))
    .map(([name, value]) => [name, formatHeader(value, styles?.[name])])
}
