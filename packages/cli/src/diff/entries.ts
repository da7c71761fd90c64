import { createHash } from "node:crypto"
import type { Place } from "@routewright/core"
import type { Change } from "@routewright/diff"
import { messageOf, UsageError } from "../errors.ts"
import { readText } from "../files.ts"
import type { Version } from "./version.ts"

/** A change as it is shown. */
export interface Entry extends Omit<Change, "before" | "after"> {
  /**
   * The id for a file of accepted changes. It does not depend on line numbers, so it survives other edits.
   */
  readonly id: string
  readonly before: Place | undefined
  readonly after: Place | undefined
}

const ID_LENGTH = 10

export function entriesOf(changes: readonly Change[], before: Version, after: Version): Entry[] {
  return changes.map((change) => {
    const { severity, code, message, operations } = change
    const hash = createHash("sha256").update(JSON.stringify([severity, code, message, operations.toSorted()]))
    return {
      ...change,
      id: hash.digest("hex").slice(0, ID_LENGTH),
      before: change.before && before.placeOf(change.before),
      after: change.after && after.placeOf(change.after),
    }
  })
}

/**
 * Reads a file of accepted changes. Each line is empty, a `#` comment, or an id followed by an optional note.
 */
export function readAccepted(file: string): Set<string> {
  let text: string
  try {
    text = readText(file)
  } catch (cause) {
    throw new UsageError(`Cannot read the accepted changes in ${file}: ${messageOf(cause)}`, { cause })
  }
  const ids = text.split("\n").flatMap((line, index) => {
    const [word = ""] = line.trim().split(/[\s#]/)
    if (word === "") return []
    if (word.length === ID_LENGTH && /^[\da-f]+$/.test(word)) return word
    throw new UsageError(
      `${file}:${index + 1}: a line must start with the id of a change, or with # for a comment.`,
    )
  })
  return new Set(ids)
}
