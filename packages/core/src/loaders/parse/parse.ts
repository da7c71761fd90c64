import { SourceText } from "../../diagnostics/source-text.ts"
import { isObject, valueAt } from "../../values.ts"
import { LoadError, type SourceDocument } from "../document.ts"
import { decode } from "../read/decode.ts"
import { fileOf } from "../uris.ts"
import { parseJson } from "./json.ts"
import type { Parsed } from "./outline.ts"

/** Versions are text, and people leave out the quotes: as a number, `1.10` would become `1.1`. */
const VERSIONS = [
  ["", "openapi"],
  ["", "swagger"],
  ["/info", "version"],
] as const

/** Reads JSON or YAML. The content decides which, since extensions and media types often mislead. */
export async function parseDocument(uri: string, bytes: Buffer): Promise<SourceDocument> {
  const file = fileOf(uri)
  const { source, value, spanOf, scalarAt } = await parse(new SourceText(file, decode(bytes, file)))
  if (value === undefined || value === null) {
    throw new LoadError({ code: "empty-file", message: "The file is empty.", place: { file } })
  }
  for (const [pointer, key] of VERSIONS) {
    const holder = valueAt(value, pointer)
    if (!isObject(holder) || typeof holder[key] !== "number") continue
    const written = scalarAt(`${pointer}/${key}`)
    holder[key] = Number(written) === holder[key] ? written : String(holder[key])
  }
  return { uri, value, numeralAt: scalarAt, placeOf: (pointer) => source.placeOf(spanOf(pointer)) }
}

async function parse(source: SourceText): Promise<Parsed> {
  const parseYaml = async () => (await import("./yaml.ts")).parseYaml(source)
  if (/^\s*<[!?a-z]/i.test(source.text)) {
    throw new LoadError({
      code: "html-page",
      message: "This is an HTML or XML page, not a description.",
      advice: "Use the raw JSON or YAML file, not a page that shows it or asks you to sign in.",
      place: { file: source.file },
    })
  }
  if (!/^\s*([{[]|\/[/*])/.test(source.text)) return parseYaml()
  try {
    return await parseJson(source)
  } catch (error) {
    const maybeYaml = error instanceof LoadError && error.fault.code === "syntax-error"
    if (maybeYaml && /\.ya?ml$/i.test(source.file)) return parseYaml()
    throw error
  }
}
