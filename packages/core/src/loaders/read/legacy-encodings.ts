/** Each with the pairs of bytes that spell its everyday characters. */
const MULTI_BYTE: readonly (readonly [name: string, label: string, common: RegExp])[] = [
  ["Shift JIS", "shift_jis", /^[\x81-\x83\x88-\x98][\x40-\xfc]$/],
  ["GBK", "gbk", /^[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]$/],
  ["EUC-KR", "euc-kr", /^[\xa1-\xa3\xb0-\xc8][\xa1-\xfe]$/],
  ["EUC-JP", "euc-jp", /^[\xa1-\xa5\xb0-\xcf][\xa1-\xfe]$/],
  ["Big5", "big5", /^[\xa1-\xc6][\x40-\x7e\xa1-\xfe]$/],
]

const PAIRS = /[\x81-\xfe][\x40-\xfe]|[\x80-\xff]/g

/**
 * Two double-byte characters in a row, or one outside a word. An accented Western letter is inside a word.
 */
const EASTERN_WORD = /([\x81-\xfe][\x40-\xfe]){2}|(?<![a-z])[\x81-\xfe]{2}(?![a-z])/i

/** The encodings that a file seems to be in, where reading it as Windows-1252 would garble it. */
export function legacyEncodingsOf(bytes: Buffer): string[] {
  const latin1 = bytes.toString("latin1")
  const pairs: string[] = latin1.match(PAIRS) ?? []
  const fitting = MULTI_BYTE.filter(([, label, common]) => {
    const isMostlyCommon = pairs.filter((it) => common.test(it)).length * 3 >= pairs.length * 2
    return isMostlyCommon && EASTERN_WORD.test(latin1) && decodes(bytes, label)
  })
  if (fitting.length > 0) return fitting.map(([name]) => name)
  return hasOtherAlphabet(latin1) ? ["Windows-1251"] : []
}

function decodes(bytes: Buffer, label: string): boolean {
  try {
    new TextDecoder(label, { fatal: true }).decode(bytes)
    return true
  } catch {
    return false
  }
}

/** Whether there are consecutive words with no ASCII letter, as in Cyrillic text. */
function hasOtherAlphabet(latin1: string): boolean {
  return /(?<![a-z\xc0-\xff])[\xc0-\xff]{4,40} [\xc0-\xff]{4}/i.test(latin1)
}
