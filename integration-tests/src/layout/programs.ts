import { execFile } from "node:child_process"
import fs from "node:fs"
import path from "node:path"
import { promisify } from "node:util"
import { build } from "esbuild"
import type { Generated } from "../support/index.ts"

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })

/** An operation that takes and gives a schema. */
export function echoing(operationId: string, schema: object) {
  const content = { "application/json": { schema } }
  return {
    post: {
      operationId,
      requestBody: { required: true, content },
      responses: { 200: { description: "The same", content } },
    },
  }
}

export const echo = ({ body }, respond) => respond.with200().body(body)

/** Strips the types into a folder of that name. Unlike a bundle's, its modules run in Node's own order. */
export async function transpile({ dir, files }: Generated, folder: string): Promise<void> {
  const entryPoints = Object.keys(files).map((file) => path.join(dir, "generated", file))
  await build({ entryPoints, outdir: path.join(dir, folder), format: "esm", tsconfigRaw: {} })
}

/** Runs a module in a Node of its own, and gives the JSON that it prints. */
export async function printedBy({ dir }: Generated, source: string) {
  fs.writeFileSync(path.join(dir, "program.mjs"), source)
  return JSON.parse((await promisify(execFile)(process.execPath, ["program.mjs"], { cwd: dir })).stdout)
}

/** The generated files that importing one of them loads. */
export async function loadedBy({ dir }: Generated, file: string): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: path.join(dir, "generated"),
    entryPoints: [file],
    bundle: true,
    packages: "external",
    tsconfigRaw: {},
    metafile: true,
    write: false,
  })
  return Object.keys(metafile.inputs).sort()
}
