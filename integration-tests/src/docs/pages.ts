import fs from "node:fs"
import path from "node:path"
import { fileURLToPath } from "node:url"

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url))

export const read = (file: string) => fs.readFileSync(path.join(ROOT, file), "utf8")

const inDocs = fs.readdirSync(path.join(ROOT, "docs")).filter((name) => name.endsWith(".md"))
export const pages = ["README.md", ...inDocs.map((name) => `docs/${name}`)]
