import { isUtf8 } from "node:buffer"
import type { Reporter } from "../diagnostics/reporter.ts"
import { LoadError } from "../loaders/document.ts"
import { parseDocument } from "../loaders/parse/parse.ts"
import type { DocumentStore } from "../loaders/store.ts"
import { type Located, within } from "../location.ts"
import type { Fields } from "../values.ts"
import type { Finder } from "./finder.ts"

/** What an example's `externalValue` names. */
export interface ExampleFile {
  readonly bytes: Buffer
  /** Undefined where the bytes are not text. */
  readonly text: string | undefined
  /** Set where it is JSON or YAML. */
  readonly data: Located | undefined
}

const DATA_URL = /^data:[^,]*;base64,(.*)$/is

/** By Example Object. Only local files and `data:` URLs are read: an example is not worth a download. */
export async function loadExampleFiles(
  examples: Iterable<Located<Fields>>,
  finder: Finder,
  store: DocumentStore,
  reporter: Reporter,
): Promise<Map<unknown, ExampleFile>> {
  const files = new Map<unknown, ExampleFile>()
  for (const example of examples) {
    const { externalValue } = example.value
    if (typeof externalValue !== "string") continue
    const [, base64] = DATA_URL.exec(externalValue) ?? []
    if (base64 !== undefined) {
      const bytes = Buffer.from(base64, "base64")
      files.set(example.value, { bytes, text: textIn(bytes), data: undefined })
      continue
    }
    const { uri, written } = finder.addressOf(externalValue, example)
    if (!uri?.startsWith("file:")) continue
    try {
      const bytes = store.readReferenced(uri, written)
      const text = textIn(bytes)
      const isData = /\.(json|ya?ml)$/i.test(uri) || /^\s*[[{]/.test(text ?? "")
      files.set(example.value, { bytes, text, data: isData ? await dataIn(bytes, uri, store) : undefined })
    } catch (error) {
      if (!(error instanceof LoadError)) throw error
      reporter.hint({
        code: "unreadable-example",
        message: `This example is left out. ${error.fault.message}`,
        advice: error.fault.advice,
        location: within(example.location, "externalValue"),
      })
    }
  }
  return files
}

function textIn(bytes: Buffer): string | undefined {
  return isUtf8(bytes) && !bytes.includes(0) ? bytes.toString().replace(/^\uFEFF/, "") : undefined
}

/** A file that does not parse is still an example, of text. */
async function dataIn(bytes: Buffer, uri: string, store: DocumentStore): Promise<Located | undefined> {
  try {
    const document = await parseDocument(uri, bytes)
    // Registered, so that `numberTextAt` can find the spelling of its numbers.
    if (!store.get(uri)) store.replace(document)
    return { value: document.value, location: { uri, pointer: "" } }
  } catch (error) {
    if (error instanceof LoadError) return undefined
    throw error
  }
}
