/** The candidate that `word` is most likely a misspelling of, if any is close enough. */
export function suggest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.toLowerCase()
  let best: string | undefined
  let bound = Math.min(Math.max(1, Math.floor(typed.length / 3)), 4) + 1
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - typed.length) >= bound) continue
    const other = candidate.toLowerCase()
    if (countAbsent(typed, other) >= bound) continue
    const distance = editDistance(typed, other, bound)
    if (distance < bound && distance < typed.length) [best, bound] = [candidate, distance]
  }
  return best
}

/** Advice that offers the closest candidate. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const closest = suggest(word, candidates)
  return closest === undefined ? undefined : `Did you mean \`${closest}\`?`
}

/** A cheap lower bound of the edit distance: each character of `word` that `other` lacks takes one edit. */
function countAbsent(word: string, other: string): number {
  let absent = 0
  for (const character of word) {
    if (!other.includes(character)) absent++
  }
  return absent
}

/** Insertions, deletions, replacements and swaps of neighbours each count as one. Gives up at `bound`. */
function editDistance(a: string, b: string, bound: number): number {
  let older: number[] = []
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index)
  const cell = (row: number[], index: number) => row[index] ?? Number.POSITIVE_INFINITY
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const replaced = cell(previous, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1)
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? cell(older, j - 2) + 1 : replaced
      row.push(Math.min(cell(previous, j) + 1, cell(row, j - 1) + 1, replaced, swapped))
    }
    if (Math.min(...row) > bound) return bound
    older = previous
    previous = row
  }
  return cell(previous, b.length)
}
