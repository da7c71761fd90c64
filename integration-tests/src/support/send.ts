import http from "node:http"

export interface Part {
  name: string
  value?: string
  /** The bytes, in place of `value`. */
  hex?: string
  filename?: string
  type?: string
}

export interface RawRequest {
  /** GET by default, or POST with a body. */
  method?: string
  /** Sent byte for byte. */
  url: string
  headers?: http.OutgoingHttpHeaders
  json?: unknown
  text?: string | Uint8Array
  multipart?: readonly Part[]
}

export interface RawResponse {
  status: number
  headers: http.IncomingHttpHeaders
  text: string
  /** Undefined unless the response is JSON. */
  json: unknown
}

const PATIENCE = 20_000

/** Sends a request to a loopback port with none of the tidying that `fetch` does. */
export async function send(port: number, request: RawRequest): Promise<RawResponse> {
  const [type, body] = bodyOf(request)
  const headers = {
    ...(type && { "content-type": type }),
    ...(body !== undefined && { "content-length": Buffer.byteLength(body) }),
    ...request.headers,
  }
  const { url: path, method = body === undefined ? "GET" : "POST" } = request
  const signal = AbortSignal.timeout(PATIENCE)
  const response = await new Promise<http.IncomingMessage>((resolve, reject) => {
    const options = { host: "127.0.0.1", port, method, path, headers, signal, agent: false }
    http.request(options, resolve).on("error", reject).end(body)
  })

  const text = Buffer.concat(await response.toArray()).toString()
  const isJson = text !== "" && /[/+]json(;|$)/.test(response.headers["content-type"] ?? "")
  return {
    status: response.statusCode ?? 0,
    headers: response.headers,
    text,
    json: isJson ? JSON.parse(text) : undefined,
  }
}

function bodyOf(request: RawRequest): [type: string | undefined, body: string | Uint8Array | undefined] {
  if ("json" in request) return ["application/json", JSON.stringify(request.json)]
  if (!request.multipart) return [undefined, request.text]
  const parts = request.multipart.flatMap(({ name, filename, type, value, hex }) => [
    `--boundary\r\nContent-Disposition: form-data; name="${name}"`,
    filename === undefined ? "" : `; filename="${filename}"`,
    type ? `\r\nContent-Type: ${type}\r\n\r\n` : "\r\n\r\n",
    hex === undefined ? String(value) : Buffer.from(hex, "hex"),
    "\r\n",
  ])
  const pieces = [...parts, "--boundary--\r\n"].map((piece) => Buffer.from(piece))
  return ["multipart/form-data; boundary=boundary", Buffer.concat(pieces)]
}
