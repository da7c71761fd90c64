const LONGEST_QUOTE = 80
const MOST_LISTED = 6

/** Text from a description, on one line and in backticks. Backticks inside it become apostrophes. */
export function quoted(text: string): string {
  const line = [...text.replace(/[\p{Cc}\p{Cf}\u2028\u2029]/gu, " ").replaceAll("`", "'")]
  const shown = line.length > LONGEST_QUOTE ? [...line.slice(0, LONGEST_QUOTE), "..."] : line
  return `\`${shown.join("") || " "}\``
}

export function quotedJson(value: unknown): string {
  return quoted(typeof value === "bigint" ? String(value) : JSON.stringify(value))
}

export function listed(words: readonly string[], conjunction: "and" | "or" = "and"): string {
  const shown =
    words.length > MOST_LISTED
      ? [...words.slice(0, MOST_LISTED - 1), `${words.length - MOST_LISTED + 1} more`]
      : words
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`
}

export function sentence(subject: string, says: string): string {
  return `${subject.charAt(0).toUpperCase()}${subject.slice(1)} ${says}.`
}

/** Completes a sentence about something that has a keyword, or had it. */
export function keywordChange(
  keyword: string,
  before: string | undefined,
  after: string | undefined,
): string {
  if (after === undefined) return `no longer has ${quoted(`${keyword}: ${before}`)}`
  const has = `now has ${quoted(`${keyword}: ${after}`)}`
  return before === undefined ? has : `${has} in place of ${quoted(before)}`
}
