import fs from "node:fs"
import path from "node:path"
import type { GeneratedFile } from "@routewright/core"
import { GenerationError, UsageError } from "../errors.ts"
import { foldersUpFrom, readText } from "../files.ts"
import { shown } from "../wording.ts"
import { onAnyDisk } from "./finish.ts"
import { inHeader, type Origin } from "./header.ts"
import { generatedFilesIn } from "./survey.ts"

export interface Output {
  readonly folder: string
  readonly template: string
  readonly files: readonly GeneratedFile[]
  /** Such a file is never written or removed. */
  isIgnored(file: string): boolean
}

/** One difference between the disk and what was generated. `file` is an absolute path. */
export type Change =
  | { readonly kind: "create" | "update"; readonly file: string; readonly content: string }
  | { readonly kind: "remove"; readonly file: string }

/** What must change for the disk to hold `outputs`. Throws where that would cost a file that somebody wrote. */
export function planChanges(outputs: readonly Output[]): Change[] {
  const wanted = wantedFiles(outputs)
  const changes = new Map<string, Change>()
  const faults = new Set<string>()
  for (const output of outputs) {
    const generated = generatedFilesIn(output.folder)
    for (const { path: name, content } of output.files) {
      const file = path.join(output.folder, name)
      if (output.isIgnored(file)) continue
      const obstacle = obstacleTo(file, output.folder)
      if (obstacle) faults.add(obstacle)
      else if (!fs.existsSync(file)) changes.set(file, { kind: "create", file, content })
      else if (readText(file) === content) continue
      else if (generated.has(spellingOnDisk(name, generated, output.folder))) {
        changes.set(file, { kind: "update", file, content })
      } else
        faults.add(`${shown(file)} is not marked as generated, so it is not replaced. Move or delete it.`)
    }
    for (const file of ownFiles(output, generated).map((name) => path.join(output.folder, name))) {
      if (!wanted.has(file.normalize()) && !output.isIgnored(file))
        changes.set(file, { kind: "remove", file })
    }
  }
  if (faults.size > 0) throw new GenerationError([...faults].join("\n"))
  return [...changes.values()]
}

function wantedFiles(outputs: readonly Output[]): Set<string> {
  const files = outputs.flatMap(({ folder, files }) =>
    files.map((it) => ({ file: path.join(folder, it.path), content: it.content })),
  )
  const contents = new Map<string, string>()
  for (const { file, content } of files) {
    if ((contents.get(onAnyDisk(file)) ?? content) !== content) {
      throw new UsageError(`Two targets write ${shown(file)}. Give each its own output folder.`)
    }
    contents.set(onAnyDisk(file), content)
  }
  return new Set(files.map(({ file }) => file.normalize()))
}

/**
 * Why a file cannot be written, if it cannot. The output folder may be a link, but one inside it could lead
 * anywhere.
 */
function obstacleTo(file: string, folder: string): string | undefined {
  for (const step of foldersUpFrom(file).toReversed()) {
    const isInside = step.length > folder.length
    const stats = (isInside ? fs.lstatSync : fs.statSync)(step, { throwIfNoEntry: false })
    if (!stats) return undefined
    if (stats.isSymbolicLink())
      return `${shown(step)} is a symbolic link, and nothing is written through one.`
    if (step !== file && !stats.isDirectory()) return `${shown(step)} is a file, where a folder is needed.`
    if (step === file && !stats.isFile()) return `${shown(step)} is not a file, so it is not replaced.`
  }
  return undefined
}

/** On a disk that ignores case, the file that `name` opens may be listed under another spelling. */
function spellingOnDisk(name: string, generated: ReadonlyMap<string, Origin>, folder: string): string {
  if (generated.has(name)) return name
  const inode = (it: string) => fs.statSync(path.join(folder, it), { bigint: true }).ino
  return (
    [...generated.keys()].find((it) => onAnyDisk(it) === onAnyDisk(name) && inode(it) === inode(name)) ?? name
  )
}

/**
 * The files that earlier runs of this output have left. Those of another template or tool are included only
 * if this output overwrites one of them, which shows that it replaces that template.
 */
function ownFiles({ template, files }: Output, generated: ReadonlyMap<string, Origin>): string[] {
  const names = new Set(files.map((file) => file.path))
  const folders = new Set(files.map((file) => path.posix.dirname(file.path)))
  const candidates = [...generated].flatMap(([name, origin]) => {
    if (origin === "predecessor") return folders.has(path.posix.dirname(name)) ? { name, maker: "" } : []
    return origin.path === inHeader(name) ? { name, maker: origin.template } : []
  })
  const replaced = candidates.filter(({ name }) => names.has(name))
  const makers = new Set([inHeader(template), ...replaced.map(({ maker }) => maker)])
  return candidates.filter(({ maker }) => makers.has(maker)).map(({ name }) => name)
}
