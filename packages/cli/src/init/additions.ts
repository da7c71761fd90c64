import fs from "node:fs"
import path from "node:path"

type Outcome = "created" | "updated" | "kept"

/** The files that `init` adds to a project, which it can take back. */
export class Additions {
  readonly outcomes: Map<string, Outcome> = new Map()
  readonly #undo: (() => void)[] = []

  /** A file that exists is the user's, and is kept. */
  add(file: string, content: string): void {
    const exists = fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined
    this.outcomes.set(file, exists ? "kept" : "created")
    if (exists) return
    fs.mkdirSync(path.dirname(file), { recursive: true })
    fs.writeFileSync(file, content, { flag: "wx" })
    this.#undo.push(() => fs.rmSync(file))
  }

  update(file: string, content: string): void {
    const before = fs.existsSync(file) ? fs.readFileSync(file, "utf8") : content
    this.add(file, content)
    if (before === content) return
    this.#undo.push(() => fs.writeFileSync(file, before))
    fs.writeFileSync(file, content)
    this.outcomes.set(file, "updated")
  }

  takeBack(): void {
    for (const step of this.#undo) step()
  }
}
