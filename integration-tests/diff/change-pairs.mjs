// Compares before-and-after descriptions in both directions: node integration-tests/diff/change-pairs.mjs <folder>
// The folder holds oasdiff's test data, as <name>_base.yaml and <name>_revision.yaml.
import fs from "node:fs"
import path from "node:path"
import { formatDiagnostics, loadInput } from "@routewright/core"
import { diffInputs } from "@routewright/diff"
import { load } from "js-yaml"

const [folder] = process.argv.slice(2)
const verdicts = load(fs.readFileSync(path.join(import.meta.dirname, "verdicts.yaml"), "utf8"))
const found = fs.readdirSync(folder).flatMap((file) => /^(.*)_base\.yaml$/.exec(file)?.[1] ?? [])
const names = [...new Set([...found, ...Object.keys(verdicts)])]

/** These are `possible` because it depends on the client, and not for want of a proof. */
const UP_TO_THE_CLIENT =
  /^(default-changed|(property|parameter|header|body|enum-value)-removed|(status|enum-value)-added)$/

async function read(name, version) {
  const file = path.join(folder, `${name}_${version}.yaml`)
  const { input, diagnostics } = await loadInput([file], { xmlBodies: "objects" })
  if (!input) throw new Error(formatDiagnostics(diagnostics))
  return input
}

let failed = 0
let unproved = 0
for (const name of names) {
  const [base, revision] = [await read(name, "base"), await read(name, "revision")]
  const directions = [diffInputs(base, revision), diffInputs(revision, base)]
  const actual = directions.map(([worst]) => worst?.severity ?? "none").join(", ")
  const expected = verdicts[name]?.join(", ")
  const isUnproved = ({ severity, code }) => severity === "possible" && !UP_TO_THE_CLIENT.test(code)
  if (directions.some((changes) => changes[0]?.severity === "possible" && changes.some(isUnproved)))
    unproved++
  if (actual === expected) continue
  failed++
  console.error(`${name}: ${actual}, and not ${expected}`)
  for (const { severity, message } of directions.flat()) console.error(`  ${severity}: ${message}`)
}

console.log(
  `${names.length - failed} passed, ${failed} failed; ${unproved} end as possible for want of a proof`,
)
process.exitCode = failed > 0 || unproved >= names.length / 10 ? 1 : 0
