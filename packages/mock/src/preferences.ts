import { contentOf, type Operation, type Response } from "@routewright/core"
import { HttpError } from "@routewright/typescript-common-runtime/server"
import { matchStatus } from "@routewright/typescript-common-runtime/wire"

/** What a request asks for in its `Prefer` header. */
export interface Preferences {
  readonly code: string | undefined
  readonly example: string | undefined
}

export interface Chosen {
  readonly status: number
  /** Undefined where the operation declares no responses. */
  readonly response: Response | undefined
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
export function chooseResponse({ responses }: Operation, { code, example }: Preferences): Chosen {
  const offered = code === undefined ? usualFirst(responses) : [withCode(responses, code)]
  const chosen = offered.find((it) => example === undefined || exampleNames(it).includes(example))
  if (chosen) return chosen
  if (example === undefined) throw new HttpError(501, "The operation declares no response that can be sent")
  const names = [...new Set(offered.flatMap(exampleNames))]
  const advice = names.length > 0 ? `The examples are ${names.join(", ")}` : "It has no named examples"
  throw new HttpError(400, `Prefer names an example that the response does not have. ${advice}`)
}

function withCode(responses: readonly Response[], code: string): Chosen {
  const status = Number(code)
  const response = matchStatus(Object.fromEntries(responses.map((it) => [it.status, it])), status)
  if (/^[2-5]\d\d$/.test(code) && (response || responses.length === 0)) return { status, response }
  const declared = responses.map((it) => it.status).join(", ")
  throw new HttpError(400, `Prefer names a code that the operation does not declare. It has ${declared}`)
}

/** `default` is taken for the success only where there is no other. */
function usualFirst(responses: readonly Response[]): Chosen[] {
  if (responses.length === 0) return [{ status: 200, response: undefined }]
  const taken = new Set(responses.map((it) => Number(it.status)))
  const hasSuccess = responses.some((it) => /^[23]/.test(it.status))
  const statusOf = ({ status }: Response) => {
    if (/^\d+$/.test(status)) return Number(status)
    let code = status === "default" ? (hasSuccess ? 500 : 200) : Number(status[0]) * 100
    while (taken.has(code)) code++
    return code
  }
  return responses
    .map((response) => ({ status: statusOf(response), response }))
    .filter(({ status }) => status >= 200)
    .sort((a, b) => a.status - b.status)
}

function exampleNames({ response }: Chosen): string[] {
  const examples = response ? contentOf(response).flatMap((content) => content.examples ?? []) : []
  return examples.flatMap(({ name }) => name ?? [])
}
