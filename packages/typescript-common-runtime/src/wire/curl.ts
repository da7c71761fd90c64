/** Text as it is sent, the name of a file to read it from, or the parts of a multipart form. */
export type CurlBody = CurlContent | { readonly parts: readonly (readonly [name: string, CurlContent])[] }
export type CurlContent = { readonly text: string } | { readonly file: string }

export interface CurlRequest {
  readonly method: string
  readonly url: string
  readonly headers: Iterable<readonly [name: string, value: string]>
  readonly body?: CurlBody | undefined
}

const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu

/** The request as a `curl` command. Whatever it holds, a shell reads it as text. */
export function formatCurl({ method, url, headers, body }: CurlRequest, layout: "line" | "lines"): string {
  const isPlainGet = method === "GET" && body === undefined
  const verb = isPlainGet ? [] : method === "HEAD" ? ["--head"] : ["-X", method]
  // curl would make several requests of a URL with brackets or braces.
  const globbing = /[[\]{}]/.test(url) ? ["--globoff"] : []
  const lines = [
    ["curl", ...verb, ...globbing, url],
    ...Array.from(headers, ([name, value]) => ["-H", value === "" ? `${name};` : `${name}: ${value}`]),
    ...(body ? bodyOptions(body) : []),
  ]
  return lines
    .map((words) => words.map((word) => quoted(word, layout === "lines")).join(" "))
    .join(layout === "lines" ? " \\\n  " : " ")
}

/** Text uses the options that do not treat a leading `@` or `<` as a file name. */
function bodyOptions(body: CurlBody): string[][] {
  if ("text" in body) return [["--data-raw", body.text]]
  if ("file" in body) return [["--data-binary", `@${body.file}`]]
  return body.parts.map(([name, part]) => {
    if (name.includes("=")) throw new TypeError("curl cannot name a part with = in its name")
    return "file" in part ? ["-F", `${name}=@${part.file}`] : ["--form-string", `${name}=${part.text}`]
  })
}

function quoted(word: string, keepsLineBreaks: boolean): string {
  if (/^[\w@-]+$/.test(word)) return word
  const isPrintable = (keepsLineBreaks ? word.replaceAll("\n", "") : word).search(UNPRINTABLE) < 0
  if (isPrintable) return `'${word.replaceAll("'", "'\\''")}'`
  // A quote is escaped as a byte, so that a shell which does not know `$'…'` cannot take it for the end.
  return `$'${word.replace(/['\\]/g, asBytes).replace(UNPRINTABLE, asBytes)}'`
}

function asBytes(character: string): string {
  const bytes = new TextEncoder().encode(character)
  return Array.from(bytes, (byte) => `\\x${byte.toString(16).padStart(2, "0")}`).join("")
}

/** Text from a server or a description, made safe for a terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, " ")
}
