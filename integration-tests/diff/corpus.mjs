// Compares real descriptions with themselves and with their bundles, which must differ in nothing:
// node integration-tests/diff/corpus.mjs <folder> [count] [edition]
import { createHash } from "node:crypto"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { bundleDescription, loadInput } from "@routewright/core"
import { diffInputs } from "@routewright/diff"

const [folder, count = "300", edition = "1"] = process.argv.slice(2)
const options = { xmlBodies: "objects", ...(edition === "2" && { edition: 2, reading: "intended" }) }
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "routewright-"))
const bundle = path.join(scratch, "bundle.json")

// The order of their names' hashes is a shuffle that is the same on every run.
const rankOf = (file) => createHash("sha256").update(file).digest("hex")
const files = fs
  .readdirSync(folder, { recursive: true })
  .filter((file) => file.endsWith(".json") && !path.basename(file).startsWith("_"))
  .map((file) => [rankOf(file), path.join(folder, file)])
  .sort()
  .map(([, file]) => file)

const inputOf = async (file) => (await loadInput([file], options)).input
const counts = { passed: 0, failed: 0, unreadable: 0 }
for (const file of files) {
  if (counts.passed + counts.failed >= Number(count)) break
  const original = await inputOf(file)
  if (!original) {
    counts.unreadable++
    continue
  }
  fs.writeFileSync(bundle, (await bundleDescription([file], "json", options)).text)
  const changes = [
    ...diffInputs(original, await inputOf(file)),
    ...diffInputs(original, await inputOf(bundle)),
  ]
  counts[changes.length === 0 ? "passed" : "failed"]++
  for (const { message } of changes.slice(0, 3)) console.error(`${file}: ${message}`)
}
fs.rmSync(scratch, { recursive: true })

console.log(`${counts.passed} passed, ${counts.failed} failed; ${counts.unreadable} more cannot be read`)
process.exitCode = counts.passed < Number(count) ? 1 : 0
