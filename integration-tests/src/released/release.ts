import fs from "node:fs"
import path from "node:path"
import { fileURLToPath } from "node:url"
import { generate } from "@routewright/cli"
import { entriesOf } from "../../../scripts/declarations.mjs"
import { scratchFolder } from "../support/index.ts"

export const CHECKOUT = fileURLToPath(new URL("../../..", import.meta.url))
export const RELEASED = path.join(CHECKOUT, "integration-tests/released")
export const RELEASES = fs.readdirSync(RELEASED).filter((name) => /^[\da-f]{7}$/.test(name))

/** Today's built module for each entry point. */
export const ENTRIES: Record<string, string> = entriesOf(CHECKOUT)

export function readJson(release: string, file: string) {
  return JSON.parse(fs.readFileSync(path.join(RELEASED, release, file), "utf8"))
}

/** A release's program twice: with the code that the release generated, and with what its config gives today. */
export async function copiesOf(release: string) {
  const [kept, renewed] = [scratchFolder(), scratchFolder()]
  const filter = (file: string) => file !== path.join(RELEASED, release, "types")
  for (const dir of [kept, renewed]) fs.cpSync(path.join(RELEASED, release), dir, { recursive: true, filter })
  const { targets, ...shared } = readJson(release, "routewright.config.json")
  for (const target of targets) await generate({ cwd: renewed, ...shared, ...target })
  return { kept, renewed }
}
