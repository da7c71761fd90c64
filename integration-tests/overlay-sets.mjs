// Runs before-and-after sets for overlays through the built command: node integration-tests/overlay-sets.mjs <folder>
// Each set is a folder with openapi.yaml, overlay.yaml and output.yaml.
import { deepStrictEqual } from "node:assert"
import { execFileSync } from "node:child_process"
import fs from "node:fs"
import path from "node:path"
import { load } from "js-yaml"

const command = path.join(import.meta.dirname, "../packages/cli/bin/routewright.js")
const [folder] = process.argv.slice(2)
const sets = fs.readdirSync(folder).filter((name) => fs.existsSync(path.join(folder, name, "overlay.yaml")))

const failed = sets.filter((name) => {
  const at = (file) => path.join(folder, name, file)
  try {
    const args = [command, "bundle", at("openapi.yaml"), "--overlay", at("overlay.yaml")]
    const bundle = execFileSync(process.execPath, args, { encoding: "utf8", stdio: "pipe" })
    deepStrictEqual(JSON.parse(bundle), load(fs.readFileSync(at("output.yaml"), "utf8")))
    return false
  } catch (error) {
    console.error(`${name}: ${error.message}`)
    return true
  }
})

console.log(`${sets.length - failed.length} passed, ${failed.length} failed`)
process.exitCode = sets.length === 0 || failed.length > 0 ? 1 : 0
