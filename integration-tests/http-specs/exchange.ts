import { expect } from "vitest"
import { expandDyns, makeServiceCall, validateXmlBodyEquals } from "./scenarios.ts"

/** Sends a scenario's request to `url`, and holds the answer to the scenario's. */
export async function checkExchange({ uri, method, request = {}, response: expected }, url, mockUrl) {
  const config = { baseUrl: mockUrl }
  const response = await makeServiceCall({ ...request, method, url: url + uri }, config)
  const bytes = Buffer.from(await response.arrayBuffer())
  expect(response.status, "the status").toBe(expected.status)

  for (const [name, value] of Object.entries(expandDyns(expected.headers ?? {}, config))) {
    expect(response.headers.get(name), `the header ${name}`).toBe(value)
  }

  if (!expected.body) return
  const { contentType, rawContent } = expected.body
  const content = rawContent.serialize?.(config) ?? rawContent
  if (contentType.endsWith("json")) expect(parse(bytes)).toEqual(parse(content))
  else if (contentType.endsWith("jsonl")) expect(parseLines(bytes)).toEqual(parseLines(content))
  else if (contentType.endsWith("xml")) expectXml(bytes.toString(), content)
  else expect(bytes.equals(Buffer.from(content)), "the body").toBe(true)
}

/** A `Date` is written with its milliseconds, which is the same time. */
function parse(json: string | Buffer): unknown {
  return JSON.parse(json.toString().replaceAll('.000Z"', 'Z"'))
}

function parseLines(lines: string | Buffer): unknown[] {
  return lines.toString().trim().split("\n").map(parse)
}

/** Spector's own caller compares XML as text, indentation included. Its mock compares trees, and so does this. */
function expectXml(actual: string, expected: string): void {
  try {
    validateXmlBodyEquals({ rawBody: actual, body: actual }, expected.replace(/^<\?xml.*?\?>/, ""))
  } catch {
    expect.fail(`the body is ${actual}, and not ${expected}`)
  }
}
