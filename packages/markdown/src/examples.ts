import {
  type Content,
  defaultUrlOf,
  describeEncoding,
  describeScheme,
  describeStyles,
  type Input,
  type Operation,
  type Parameter,
  parameterParts,
  routeOf,
} from "@routewright/core"
import { XmlLayouts } from "@routewright/typescript-codegen"
import {
  type CurlBody,
  type CurlContent,
  formatCurl,
  formatEvent,
  formatForm,
  formatJsonLine,
  formatScalar,
} from "@routewright/typescript-common-runtime/wire"
import { xmlCodec } from "@routewright/typescript-common-runtime/xml"
import { type AnyInput, buildClient } from "@routewright/typescript-fetch-runtime/client"
import { contentWish, type Found, mediaTypeFor, parameterWish, Values } from "@routewright/values"

/** Stands in where the description names no absolute server. It is reserved for examples. */
const SOME_SERVER = "https://api.example.com"
const SOME_FILE = { file: "file" }

/** Writes a valid request for each operation, as a `curl` command. */
export class RequestExamples {
  readonly #input: Input
  readonly #values = new Values({ side: "request" })
  readonly #layouts: XmlLayouts

  constructor(input: Input) {
    this.#input = input
    this.#layouts = new XmlLayouts(input)
  }

  /** Undefined where no valid request can be made up or written. */
  async curl(operation: Operation): Promise<string | undefined> {
    try {
      const { url, headers } = await this.#head(operation)
      const { type, body } = this.#body(operation)
      if (type) headers.set("content-type", type)
      return formatCurl({ method: operation.method, url, headers, body }, "lines")
    } catch {
      return undefined
    }
  }

  /** The client itself writes the URL and the headers, into a `fetch` that sends nothing. */
  async #head(operation: Operation): Promise<{ url: string; headers: Map<string, string> }> {
    const parts = parameterParts(operation)
    const valuesOf = (parameters: readonly Parameter[]) =>
      Object.fromEntries(
        parameters
          .filter((it) => it.required)
          .map((it) => [it.name, needed(this.#values.fitting(it.schema, parameterWish(it)))]),
      )
    const input: AnyInput = Object.fromEntries(parts.map(([part, all]) => [part, valuesOf(all)]))
    const [requirement = new Map()] = operation.security
    const schemes = this.#input.securitySchemes.filter(({ name }) => requirement.has(name))

    const head = { url: "", headers: new Map<string, string>() }
    const client = buildClient<{ call(input: AnyInput): Promise<unknown> }>(
      {
        operations: {
          call: {
            method: operation.method,
            path: routeOf(operation),
            styles: Object.fromEntries(parts.map(([part, all]) => [part, describeStyles(all)])),
            security: [Object.fromEntries(requirement)],
          },
        },
        securitySchemes: Object.fromEntries(schemes.map((it) => [it.name, describeScheme(it)])),
      },
      {
        baseUrl: this.#serverOf(operation),
        security: Object.fromEntries(
          schemes.map((it) => [it.name, it.type === "apiKey" ? "YOUR_KEY" : "YOUR_CREDENTIAL"]),
        ),
        async fetch(url, { headers }) {
          head.url = url
          head.headers = new Map(new Headers(headers))
          return new Response()
        },
      },
    )
    await client.call(input)
    return head
  }

  #serverOf({ servers }: Operation): string {
    const url = defaultUrlOf([...servers, ...this.#input.servers]) ?? ""
    return URL.canParse(url, SOME_SERVER) ? new URL(url, SOME_SERVER).href : SOME_SERVER
  }

  #body({ body }: Operation): { type?: string; body?: CurlBody } {
    const content = body?.content.find((it) => it.kind === "json") ?? body?.content[0]
    if (!body || !content) return {}
    const type = mediaTypeFor(content, body.content)
    if (content.kind === "bytes") return { type, body: SOME_FILE }
    const found = this.#values.fitting(content.schema, contentWish(content))
    // Some descriptions give every GET an optional form that can hold nothing.
    if (!found.ok && !body.required) return {}
    const value = needed(found)
    return content.kind === "multipart"
      ? { body: { parts: partsOf(Object(value)) } }
      : { type, body: { text: this.#textOf(value, content) } }
  }

  #textOf(value: unknown, content: Content): string {
    switch (content.kind) {
      case "json":
        return JSON.stringify(value, undefined, 2)
      case "json-lines":
        return formatJsonLine(value)
      case "events":
        return formatEvent(Object(value).data === undefined ? { data: value } : Object(value))
      case "form":
        return formatForm(Object(value), describeEncoding(content))
      case "xml": {
        const { layout, root } = this.#layouts.ofBody(content)
        return xmlCodec(layout, { root }).encode(value)
      }
      default:
        return formatScalar(value)
    }
  }
}

function needed(found: Found): unknown {
  if (!found.ok) throw new Error(found.reason)
  return found.value
}

function partsOf(fields: object): [string, CurlContent][] {
  return Object.entries(fields).flatMap(([name, member]) =>
    [member]
      .flat()
      .map((item): [string, CurlContent] => [
        name,
        item instanceof Blob ? SOME_FILE : { text: formatScalar(item) },
      ]),
  )
}
