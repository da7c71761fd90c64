import path from "node:path"
import { didYouMean as suggestion } from "@routewright/core"

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`
}

/** A sentence to append to a message, or nothing where no candidate is close. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const advice = suggestion(word, candidates)
  return advice === undefined ? "" : ` ${advice}`
}

/** A path as short as the user would type it. */
export function shown(file: string): string {
  const relative = path.relative(process.cwd(), file) || "."
  return relative.length < file.length ? relative : file
}
