import { createLocator, type Locator, type Member } from "./outline.ts"

const BACKSLASH = 0x5c
const WORTH_REMEMBERING = 1000

/** Where large values end, by where they start, so that each level of a pointer need not scan them again. */
type Ends = Map<number, number>

/** Finds positions in valid JSON. A node is the offset at which a value starts. */
export function jsonLocator(text: string): Locator {
  const start = skipSpace(text, 0)
  const ends: Ends = new Map()
  return createLocator({ start, end: start + 1, node: start }, (node) => membersOf(text, node, ends))
}

/** The offset after the string whose opening quote is at `start`. */
export function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let before = end - 1
    while (text.charCodeAt(before) === BACKSLASH) before--
    if ((end - before) % 2 === 1) return end + 1
  }
  return text.length
}

function membersOf(text: string, container: number, ends: Ends): Map<string, Member> {
  const members = new Map<string, Member>()
  if (!opens(text[container])) return members
  const keyed = text[container] === "{"
  let start = skipSpace(text, container + 1)
  while (!closes(text[start])) {
    const keyEnd = keyed ? endOfString(text, start) : start + 1
    const node = keyed ? skipSpace(text, skipSpace(text, keyEnd) + 1) : start
    const valueEnd = ends.get(node) ?? endOfValue(text, node, ends)
    const key: string = keyed ? JSON.parse(text.slice(start, keyEnd)) : String(members.size)
    members.set(key, { start, end: opens(text[node]) ? keyEnd : valueEnd, node })
    start = skipSpace(text, valueEnd)
    if (text[start] === ",") start = skipSpace(text, start + 1)
  }
  return members
}

function endOfValue(text: string, start: number, ends: Ends): number {
  if (text[start] === '"') return endOfString(text, start)
  if (!opens(text[start])) return search(text, /[\s,\]}]/g, start)
  const open: number[] = []
  let at = start
  do {
    const character = text[at]
    if (opens(character)) open.push(at)
    at = character === '"' ? endOfString(text, at) : at + 1
    const opening = closes(character) ? open.pop() : undefined
    if (opening !== undefined && at - opening > WORTH_REMEMBERING) ends.set(opening, at)
  } while (open.length > 0)
  return at
}

function skipSpace(text: string, start: number): number {
  return search(text, /\S/g, start)
}

function search(text: string, pattern: RegExp, start: number): number {
  pattern.lastIndex = start
  return pattern.test(text) ? pattern.lastIndex - 1 : text.length
}

function opens(character: string | undefined): boolean {
  return character === "{" || character === "["
}

function closes(character: string | undefined): boolean {
  return character === "}" || character === "]" || character === undefined
}
