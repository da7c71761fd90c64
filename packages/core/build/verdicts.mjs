// Ajv has no way to leave out the errors, which are most of its code and of its work.
// It counts them apart from collecting them, so the verdicts stand when the collecting is taken out.

/** An object literal of Ajv's, whose strings may hold any character. */
const OBJECT = String.raw`\{(?:"(?:[^"\\]|\\.)*"|[^";])*?\}`

const COLLECTING = [
  [
    String.raw`const (err\d+) = ${OBJECT};if\(vErrors === null\)\{vErrors = \[\1\];\}else \{vErrors\.push\(\1\);\}`,
    "",
  ],
  [String.raw`vErrors = vErrors === null \? [^;]+;errors = vErrors\.length;`, "errors++;"],
  [String.raw`if\(vErrors !== null\)\{if\((\w+)\)\{vErrors\.length = \1;\}else \{vErrors = null;\}\}`, ""],
  [String.raw`let vErrors = null;|\w+\.errors = vErrors;`, ""],
  [String.raw`, \{instancePath[^{}]*dynamicAnchors(?:=\{\}\}=\{)?\}\)`, ")"],
]

/** Ajv's standalone code, changed to say only whether a value is valid. */
export function withoutErrors(code) {
  const rest = COLLECTING.reduce((text, [pattern, by]) => text.replace(new RegExp(pattern, "g"), by), code)
  const left = /.{0,80}(?:vErrors|instancePath|parentData).{0,80}/.exec(rest)
  if (left) throw new Error(`Ajv collects errors in a way that is not known here: ${left[0]}`)
  return rest
}
