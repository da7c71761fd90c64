import type { SourceText, Span } from "../../diagnostics/source-text.ts"
import { keysOf } from "../../location.ts"

/** A property or an item in a text. The span covers its key, and its value too if that is a scalar. */
export interface Member extends Span {
  /** The format's own handle on the value. */
  readonly node: number
}

export type Locator = (pointer: string) => Member

export interface Parsed {
  /** The text that spans refer to. */
  readonly source: SourceText
  readonly value: unknown
  /** Where a pointer's value was written, or else the nearest value around it. */
  spanOf(pointer: string): Span
  /** How the scalar at a pointer was spelled. */
  scalarAt(pointer: string): string
}

/** Finds members by pointer. Only the values on the way are scanned, and each of them once. */
export function createLocator(
  root: Member,
  membersOf: (node: number) => ReadonlyMap<string, Member>,
): Locator {
  const scanned = new Map<number, ReadonlyMap<string, Member>>()
  return (pointer) => {
    let member = root
    for (const key of keysOf(pointer)) {
      const members = scanned.get(member.node) ?? membersOf(member.node)
      scanned.set(member.node, members)
      const next = members.get(key)
      if (!next) break
      member = next
    }
    return member
  }
}
