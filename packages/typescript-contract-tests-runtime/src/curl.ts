/** The request as one line for a shell. Whatever it holds, the shell reads it as text. */
export async function curlLine(url: string, { method = "GET", headers, body }: RequestInit): Promise<string> {
  const words = [
    "curl",
    ...(method === "HEAD" ? ["--head"] : ["-X", quoted(method)]),
    "--globoff",
    quoted(url),
  ]
  new Headers(headers).forEach((value, name) => {
    words.push("-H", quoted(value === "" ? `${name};` : `${name}: ${value}`))
  })
  // Unlike `--data`, this does not read a file where the body begins with `@`.
  if (body) words.push("--data-raw", quoted(await new Response(body).text()))
  return words.join(" ")
}

const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu

function quoted(text: string): string {
  if (/^[A-Z]+$/.test(text)) return text
  if (text.search(UNPRINTABLE) < 0) return `'${text.replaceAll("'", "'\\''")}'`
  // A quote is escaped as a byte, so that a shell which does not know `$'…'` cannot take it for the end.
  return `$'${text.replace(/['\\]/g, asBytes).replace(UNPRINTABLE, asBytes)}'`
}

function asBytes(character: string): string {
  return [...new TextEncoder().encode(character)]
    .map((byte) => `\\x${byte.toString(16).padStart(2, "0")}`)
    .join("")
}

/** Text from a server or a description, made safe for a terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, " ")
}
