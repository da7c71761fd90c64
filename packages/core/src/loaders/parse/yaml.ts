import { constructFromEvents, EVENT_ID, type Event, parseEvents, YAMLException } from "js-yaml"
import { SourceText } from "../../diagnostics/source-text.ts"
import { LIMITS } from "../../limits.ts"
import { LoadError } from "../document.ts"
import { duplicateKey, nestedTooDeeply } from "../faults.ts"
import type { Parsed } from "./outline.ts"
import { expandAliases } from "./yaml-aliases.ts"
import { reindent } from "./yaml-indentation.ts"
import { withTextKeys } from "./yaml-keys.ts"
import { endOfNode, spanOf, yamlLocator } from "./yaml-outline.ts"
import { SCHEMA } from "./yaml-schema.ts"

type AdviceTable = readonly (readonly [pattern: RegExp, advice: string])[]

/** By the text around the fault, where the parser's reason would mislead. */
const BY_TEXT: AdviceTable = [
  [/^```/, "Remove the lines with ``` that mark the text as code in Markdown."],
  [/(^|:)[ -]*\u00a0/m, "A no-break space stands on this line or just above. Replace it with a plain space."],
  [/^(<{7}|={7}|>{7})( |$)/m, "Resolve the merge conflict."],
  [/(^|[-:]) +\*\/\*/m, "Put `*/*` in quotes: in YAML, `*` starts an alias."],
]

/** By the parser's reason. */
const ADVICE: AdviceTable = [
  [
    /document separator|':' after|multiline key/,
    "Check that each key here and above has a colon and a space after it.",
  ],
  [/^tab /, "Indent with spaces."],
  [/deficient/, "Close the quote or bracket that is still open above, or indent this line further."],
  [/indentation/, "Check this line's indentation, and put text that contains `: ` in quotes."],
  [/non-printable/, "Remove the control character; it is often left by a wrong text encoding."],
  [/escape/, "Use single quotes around text with backslashes."],
  [/alias/, "Define the anchor above, or put text that starts with `*` in quotes."],
  [/tag/, "Put text that starts with `!` in quotes."],
]

/** Each repair parses the text again, so repairs stop after this many characters in all. */
const REPAIR_BUDGET = 50_000_000

/** Reads YAML 1.2, in which dates, `no` and `on` are text, and also merges `<<` keys. */
export function parseYaml(written: SourceText): Parsed {
  let source = written
  for (let spent = 0; ; spent += source.text.length) {
    try {
      return parseStrictly(source)
    } catch (error) {
      const repaired = spent < REPAIR_BUDGET ? reindent(source.text, error) : undefined
      if (repaired === undefined) throw error instanceof YAMLException ? explain(error, source) : error
      source = new SourceText(source.file, repaired)
    }
  }
}

function parseStrictly(source: SourceText): Parsed {
  const written = parseEvents(source.text, { maxDepth: LIMITS.depth })
  const events = expandAliases(onlyDocument(written, source), source)
  const options = { source: source.text, schema: SCHEMA, maxTotalMergeKeys: -1 }
  const locate = yamlLocator(source.text, events)
  return {
    source,
    value: constructFromEvents(withTextKeys(events, source.text), options)[0],
    spanOf: locate,
    scalarAt(pointer) {
      const { start, end } = spanOf(events[locate(pointer).node])
      return source.text.slice(start, end)
    },
  }
}

/** A stray `---` at either end makes an empty document, which does not count. */
function onlyDocument(events: Event[], source: SourceText): Event[] {
  if (endOfNode(events, 0) >= events.length) return events
  const documents: Event[][] = []
  for (let start = 0; start < events.length; start = endOfNode(events, start)) {
    const root = events[start + 1]
    if (root?.type === EVENT_ID.SCALAR && root.valueStart < 0) continue
    documents.push(events.slice(start, endOfNode(events, start)))
  }
  const [first = [], second] = documents
  if (!second) return first
  throw new LoadError({
    code: "several-documents",
    message: "The file holds more than one YAML document.",
    advice: "Remove the `---` before this line, or put each document in a file of its own.",
    place: source.placeOf(yamlLocator(source.text, second)("")),
  })
}

function explain({ reason, mark }: YAMLException, source: SourceText): LoadError {
  const start = mark?.position ?? 0
  const word = /^[^\r\n]*?(?=["']?\s*:(\s|$))/.exec(source.text.slice(start, start + 200))?.[0] ?? ""
  const duplicate = reason === "duplicated mapping key"
  const place = source.placeOf({ start, end: start + (duplicate ? word.length : 1) })
  if (duplicate) return duplicateKey(word, place)
  if (reason.includes("maxDepth")) return nestedTooDeeply(place)
  const nearby = source.text.slice(Math.max(0, start - 100), start + 40)
  const advice = adviceFor(nearby, BY_TEXT) ?? adviceFor(reason, ADVICE)
  return new LoadError({ code: "syntax-error", message: `Broken YAML: ${reason}.`, advice, place })
}

function adviceFor(text: string, table: AdviceTable): string | undefined {
  return table.find(([pattern]) => pattern.test(text))?.[1]
}
