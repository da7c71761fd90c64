import { spawnSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { UsageError } from "../errors.ts"
import { foldersUpFrom } from "../files.ts"

interface Entry {
  readonly id: string
  readonly isLink: boolean
}

/**
 * A temporary copy of some of a revision's files. They are read from git's objects, so the work tree and the index
 * stay untouched, and no hook or filter runs.
 */
export class Revision {
  readonly name: string
  /** The top folder of the work tree. */
  readonly root: string
  readonly #copy: string
  /** By their path in the work tree. */
  readonly #uncopied = new Map<string, Entry>()
  readonly #tracked: ReadonlySet<string>

  /** `name` is anything that git takes for a tree, such as `main` or `HEAD~1`. */
  constructor(name: string, cwd: string) {
    this.name = name
    const top = git(["rev-parse", "--show-cdup"], cwd)
    if (!top)
      throw new UsageError(`\`${name}\` is read as a git revision, but this folder is in no git repository.`)
    this.root = path.resolve(cwd, top.toString().trim())
    // The name is passed on standard input, so git cannot take it for an option.
    const found = /\p{Cc}/u.test(name) ? "" : git(["cat-file", "--batch-check"], cwd, `${name}^{tree}\n`)
    const [, tree] = /^([\da-f]+) tree \d+\n$/.exec(String(found)) ?? []
    if (!tree) throw new UsageError(`git has no revision \`${name}\`. In a shallow clone, fetch it first.`)

    const listing = git(["ls-tree", "-r", "-z", "--full-tree", tree], cwd) ?? ""
    for (const [, mode, id = "", file = ""] of listing.toString().matchAll(/(\d+) blob (\w+)\t([^\0]+)\0/g)) {
      if (!file.split(/[\\/]/).includes(".."))
        this.#uncopied.set(path.join(this.root, file), { id, isLink: mode === "120000" })
    }
    this.#tracked = new Set(this.#uncopied.keys())
    this.#copy = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "routewright-")))
  }

  has(file: string): boolean {
    return this.#tracked.has(file)
  }

  /** Where the copy of a path in the work tree is. */
  copyOf(file: string): string {
    return path.join(this.#copy, path.relative(this.root, file))
  }

  /** Replaces the copy's paths in a text by git's notation, such as `main:api/openapi.yaml`. */
  readonly named = (text: string): string => text.replaceAll(this.#copy + path.sep, () => `${this.name}:`)

  /** Copies the files that pass a test of their copy's path, and all links. Returns whether there were any. */
  copy(isWanted: (copy: string) => boolean): boolean {
    const wanted = [...this.#uncopied].filter(([file, { isLink }]) => isLink || isWanted(this.copyOf(file)))
    if (wanted.length === 0) return false
    const output = git(["cat-file", "--batch"], this.root, wanted.map(([, { id }]) => `${id}\n`).join(""))
    let end = 0
    for (const [file, { isLink }] of wanted) {
      const start = (output?.indexOf("\n", end) ?? 0) + 1
      const size = Number(output?.toString("latin1", end, start).split(" ")[2])
      if (!output || Number.isNaN(size))
        throw new UsageError(`git cannot read ${this.named(this.copyOf(file))}.`)
      this.#write(this.copyOf(file), output.subarray(start, start + size), isLink)
      this.#uncopied.delete(file)
      end = start + size + 1
    }
    return true
  }

  /** Lets the copy of a file reach the packages that are installed for it, such as TypeSpec's libraries. */
  linkPackagesOf(file: string): void {
    for (const folder of foldersUpFrom(path.dirname(file)).filter((it) => it.length >= this.root.length)) {
      const packages = path.join(folder, "node_modules")
      const link = this.copyOf(packages)
      if (fs.existsSync(packages) && !fs.existsSync(link) && this.#makeFolderFor(link))
        fs.symlinkSync(packages, link, "junction")
    }
  }

  remove(): void {
    fs.rmSync(this.#copy, { recursive: true, force: true })
  }

  #write(copy: string, content: Buffer, isLink: boolean): void {
    if (!this.#makeFolderFor(copy) || fs.lstatSync(copy, { throwIfNoEntry: false })) return
    // Windows lets few users make links, and git itself writes them as plain files there.
    if (isLink && process.platform !== "win32") fs.symlinkSync(content.toString(), copy)
    else fs.writeFileSync(copy, content)
  }

  /** Returns false if the path leads through a link, so that nothing is ever written outside the copy. */
  #makeFolderFor(copy: string): boolean {
    const folders = foldersUpFrom(path.dirname(copy)).filter((it) => it.length > this.#copy.length)
    if (folders.some((it) => fs.lstatSync(it, { throwIfNoEntry: false })?.isSymbolicLink())) return false
    fs.mkdirSync(path.dirname(copy), { recursive: true })
    return true
  }
}

/** Undefined where git refuses. */
function git(args: readonly string[], cwd: string, input = ""): Buffer | undefined {
  const { status, stdout, error } = spawnSync("git", args, { cwd, input, maxBuffer: Infinity })
  if (error && status === null)
    throw new UsageError(`Reading a revision needs git, which failed: ${error.message}`)
  return status === 0 ? stdout : undefined
}
