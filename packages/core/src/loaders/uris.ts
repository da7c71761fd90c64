import { isAbsolute, resolve } from "node:path"
import { fileURLToPath, pathToFileURL } from "node:url"

/** The URI of a path or URL that the user gave. */
export function uriOf(source: string, cwd: string): string {
  if (!/^(https?|file):\/\//i.test(source) || !URL.canParse(source))
    return pathToFileURL(resolve(cwd, source)).href
  return canonical(new URL(source))
}

/** Resolves a URI reference and drops its fragment. Undefined where it is not one. */
export function absolute(reference: string, base: string): string | undefined {
  return URL.canParse(reference, base) ? canonical(new URL(reference, base)) : undefined
}

/** One spelling for each file, however a reference escapes its name. */
function canonical(url: URL): string {
  url.hash = ""
  const file = fileOf(url.href)
  return url.protocol === "file:" && isAbsolute(file) ? pathToFileURL(file).href : url.href
}

/** A path for a local file; otherwise the URL, less any credentials or query, which may be secret. */
export function fileOf(uri: string): string {
  const url = new URL(uri)
  if (url.protocol === "file:" && isPath(url)) return fileURLToPath(url)
  return isRemote(uri) ? url.origin + url.pathname : uri
}

export function isRemote(uri: string): boolean {
  return /^https?:\/\//i.test(uri)
}

/** A `%` that escapes nothing is taken as it stands. */
export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

function isPath(url: URL): boolean {
  try {
    return fileURLToPath(url) !== ""
  } catch {
    return false
  }
}
