// Media types and ranges with their parameters, by RFC 9110, section 12.5.1.
import { essenceOf, matchMediaType, specificityOf } from "./media-types.ts"

interface MediaRange {
  readonly essence: string
  /** Without `q`, and without `charset`, which the router chooses. */
  readonly parameters: ReadonlyMap<string, string>
  readonly quality: number
}

const RANGE = /(?:"[^"]*"|[^,])+/g
const PARAMETER = /;\s*([^\s;=]+)\s*=\s*(?:"([^"]*)"|([^\s;]*))/g

/** The media types, those that the client likes best first. Ties keep their order. */
export function rankByAccept(mediaTypes: readonly string[], accept: string | undefined = "*/*"): string[] {
  const ranges = (accept.match(RANGE) ?? []).map(parseMediaRange)
  const likings = mediaTypes.map((mediaType) => {
    const type = parseMediaRange(mediaType)
    const closest = bestOf(ranges, (range) => fitOf(range, type))
    return { mediaType, quality: closest?.quality ?? 0, fit: closest ? fitOf(closest, type) : 0 }
  })
  return likings
    .sort((a, b) => b.quality - a.quality || (a.quality > 0 ? b.fit - a.fit : 0))
    .map((it) => it.mediaType)
}

/** Of the `declared` types and ranges, the one that covers `mediaType` most closely, by its parameters too. */
export function closestDeclared(declared: readonly string[], mediaType: string): string | undefined {
  if (declared.includes(mediaType)) return mediaType
  const type = parseMediaRange(mediaType)
  return bestOf(declared, (it) => fitOf(parseMediaRange(it), type)) ?? matchMediaType(declared, mediaType)
}

/** The first with the highest score, if any is above 0. */
function bestOf<Item>(items: readonly Item[], scoreOf: (item: Item) => number): Item | undefined {
  const scores = items.map(scoreOf)
  const best = scores.reduce((a, b) => Math.max(a, b), 0)
  return best > 0 ? items[scores.indexOf(best)] : undefined
}

function parseMediaRange(text: string): MediaRange {
  const parameters = new Map<string, string>()
  for (const [, name = "", quoted, bare = ""] of text.toLowerCase().matchAll(PARAMETER))
    parameters.set(name, quoted ?? bare)
  const quality = Number.parseFloat(parameters.get("q") ?? "")
  parameters.delete("q")
  parameters.delete("charset")
  return { essence: essenceOf(text), parameters, quality: Number.isNaN(quality) ? 1 : quality }
}

/**
 * How closely `range` matches `type`, or 0 if it does not. A parameter that `type` lacks only lowers the
 * score, since descriptions seldom list those that clients add.
 */
function fitOf(range: MediaRange, type: MediaRange): number {
  let agreement = 0
  for (const [name, value] of range.parameters) {
    const other = type.parameters.get(name)
    if (other !== undefined && other !== value) return 0
    agreement += other === undefined ? -1 : 2
  }
  const specificity = specificityOf(range.essence, type.essence)
  // Parameters change the score by less than 0.5, so that the type itself always counts more.
  return specificity === 0 ? 0 : specificity + agreement / (2 * Math.abs(agreement) + 1)
}
