import { readdirSync, readFileSync, statSync } from "node:fs"
import { dirname, parse } from "node:path"
import { suggest } from "../../diagnostics/suggest.ts"
import { LIMITS } from "../../limits.ts"
import { LoadError } from "../document.ts"
import { tooLarge } from "../faults.ts"

/** Reads synchronously, so a description of thousands of files never runs out of file handles. */
export function readLocal(file: string): Buffer {
  try {
    const stats = statSync(file)
    if (stats.isDirectory()) throw unreadable(`${file} is a folder, not a file.`, descriptionIn(file))
    if (!stats.isFile() && !stats.isFIFO() && !stats.isSocket()) throw unreadable(`${file} is not a file.`)
    if (stats.size > LIMITS.bytes) throw tooLarge(file)
    return readFileSync(file)
  } catch (error) {
    if (error instanceof LoadError || !(error instanceof Error)) throw error
    const missing = "code" in error && (error.code === "ENOENT" || error.code === "ENOTDIR")
    if (!missing) throw unreadable(`${file} cannot be read: ${error.message}.`)
    const advice = neighbourOf(file)
    throw new LoadError({ code: "missing-file", message: `The file ${file} does not exist.`, advice })
  }
}

function unreadable(message: string, advice?: string): LoadError {
  return new LoadError({ code: "unreadable-file", message, advice })
}

/** Compares names without their extensions, which would make any two short ones look alike. */
function neighbourOf(file: string): string | undefined {
  const byStem = new Map(filesIn(dirname(file)).map((it) => [parse(it).name, it]))
  const { name, base } = parse(file)
  const closest = byStem.get(name) ?? byStem.get(suggest(name, byStem.keys()) ?? "")
  return closest === undefined || closest === base ? undefined : `Did you mean \`${closest}\`?`
}

function descriptionIn(folder: string): string | undefined {
  const name = filesIn(folder).find((it) => /^(main\.tsp|(openapi|swagger)\.(json|ya?ml))$/i.test(it))
  return name && `Did you mean \`${name}\` in it?`
}

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
  } catch {
    return []
  }
}
