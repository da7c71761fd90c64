import type { Shape } from "../../../schema/library.ts"
import type { Delimiter } from "../../../wire/styles.ts"
import type { Sent } from "../convert.ts"
import { admits, itemOf } from "../shapes.ts"

/** A space, a pipe or a tab cannot appear unencoded in a URL, so its encoded form is a delimiter too. */
const BARE = { ",": /,/, ".": /\./, " ": / |\+|%20/, "|": /\||%7C/i, "\t": /\t|%09/ }
const ENCODED_TOO = { ...BARE, ",": /,|%2C/i }

/** Splits a text at `delimiter`, and only then decodes the pieces. */
export type Splitter = (raw: string, decode: (piece: string) => string) => Sent

interface Layout {
  readonly delimiter: Delimiter | "."
  /** An object is written as `name=value` pieces, and not as alternating names and values. */
  readonly explode: boolean
  /** False where the text is not percent-encoded. */
  readonly encoded: boolean
}

export function createSplitter(shape: Shape, { delimiter, explode, encoded }: Layout): Splitter {
  const mayBeList = admits(shape, "array")
  const mayBeObject = admits(shape, "object")
  if (!mayBeList && !mayBeObject) return (raw, decode) => decode(raw)

  const bare = encoded ? BARE[delimiter] : delimiter
  const either = encoded ? ENCODED_TOO[delimiter] : delimiter
  const betweenItems = mayContain(itemOf(shape), delimiter) ? bare : either
  // Values may have dots of their own, as in `w=1.5.h=2`.
  const betweenMembers = delimiter === "." && explode ? /\.(?=[^.=]*=)/ : bare

  const fieldsOf = (raw: string, decode: (piece: string) => string) => {
    if (raw === "") return new Map<string, Sent>()
    if (explode) return toFields(raw.split(betweenMembers).flatMap(splitAssignment), decode)
    // An object needs at least one delimiter, so if there is no plain one, the client has encoded them all.
    const pieces = raw.split(betweenMembers)
    return toFields(pieces.length > 1 ? pieces : raw.split(either), decode)
  }

  return (raw, decode) => ({
    text: decode(raw),
    ...(mayBeList && { items: raw === "" ? [] : raw.split(betweenItems).map((piece) => decode(piece)) }),
    fields: mayBeObject ? fieldsOf(raw, decode) : undefined,
  })
}

function mayContain(shape: Shape, delimiter: Delimiter | "."): boolean {
  return shape.some((alternative) => {
    if (alternative.type === "string") return alternative.values?.some((it) => it.includes(delimiter)) ?? true
    return !["number", "boolean", "null"].includes(alternative.type)
  })
}

function splitAssignment(piece: string): (string | undefined)[] {
  const equals = piece.indexOf("=")
  return equals < 0 ? [piece, undefined] : [piece.slice(0, equals), piece.slice(equals + 1)]
}

/** Undefined unless the pieces are names and values in turn, with no name twice. */
function toFields(
  pieces: readonly (string | undefined)[],
  decode: (piece: string) => string,
): Map<string, Sent> | undefined {
  const fields = new Map<string, Sent>()
  for (let index = 0; index < pieces.length; index += 2) {
    const [name, value] = [pieces[index], pieces[index + 1]]
    if (name === undefined || value === undefined || fields.has(decode(name))) return undefined
    fields.set(decode(name), decode(value))
  }
  return fields
}
