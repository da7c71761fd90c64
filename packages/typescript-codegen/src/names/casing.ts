import type { FileNameOptions } from "../options.ts"

// An acronym, a capitalized or caseless word, an ordinal, or a number.
const WORD =
  /\p{Lu}+(?![\p{Ll}\p{M}])|[\p{Lu}\p{Lt}]?[\p{Ll}\p{Lm}\p{Lo}\p{M}]+|\d+(?:st|nd|rd|th)(?![a-z])|\p{Nd}+/gu

function wordsOf(text: string): string[] {
  const words = text.normalize("NFC").replace(/['’]/g, "").match(WORD) ?? []
  return words.map((word) => word.toLowerCase().replace(/\P{ID_Continue}/gu, ""))
}

export function upperFirst(text: string): string {
  const [first = ""] = text
  return first.toUpperCase() + text.slice(first.length)
}

export function camelCase(text: string): string {
  return wordsOf(text)
    .map((word, index) => (index === 0 ? word : upperFirst(word)))
    .join("")
}

export function pascalCase(text: string): string {
  return upperFirst(camelCase(text))
}

export function fileCase(text: string, convention: FileNameOptions["filenameConvention"]): string {
  if (convention === "camel-case") return camelCase(text)
  if (convention === "title-case") return pascalCase(text)
  return wordsOf(text).join(convention === "kebab-case" ? "-" : "_")
}

/** Makes text fit to follow a prefix such as `t_`, changing as little as it can. */
export function identifierTail(text: string): string {
  return text.replace(/[^\p{ID_Continue}$]|\u200c|\u200d|\u30fb|\uff65/gu, "_")
}

export function identifier(text: string): string {
  const tail = identifierTail(text)
  return /^[\p{ID_Start}$_]/u.test(tail) ? tail : `_${tail}`
}
