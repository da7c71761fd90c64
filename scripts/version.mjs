// Gives every package one version, the root package too:
//   node scripts/version.mjs 0.3.0
import fs from "node:fs"
import path from "node:path"

const [version = ""] = process.argv.slice(2)
if (!/^(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}(-[\dA-Za-z.-]+)?$/.test(version)) {
  console.error("Give the new version, as in `node scripts/version.mjs 0.3.0`.")
  process.exit(2)
}

const packages = path.join(import.meta.dirname, "../packages")
const manifests = fs.readdirSync(packages).map((folder) => path.join(packages, folder, "package.json"))
for (const file of manifests.filter(fs.existsSync)) {
  const manifest = JSON.parse(fs.readFileSync(file, "utf8"))
  fs.writeFileSync(file, `${JSON.stringify({ ...manifest, version }, null, 2)}\n`)
}
await import("./root-manifest.mjs")
