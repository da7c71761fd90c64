import { execFileSync, execSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { pathToFileURL } from "node:url"
import type { TestProject } from "vitest/node"

declare module "vitest" {
  interface ProvidedContext {
    gitUrl: string
    /** By package name. */
    tarballs: Record<string, string>
  }
}

const repository = path.resolve(import.meta.dirname, "../..")

/** Makes what users install from: a tarball of each package, and a git repository of the working tree. */
export default function setup({ provide }: TestProject) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "routewright-artifacts-"))

  const packages = fs.readdirSync(path.join(repository, "packages")).map((name) => `packages/${name}`)
  const tarballs = [".", ...packages].map((source) => {
    const cwd = path.join(repository, source)
    execSync(`pnpm pack --pack-destination "${folder}"`, { cwd, stdio: "pipe" })
    const { name, version } = JSON.parse(fs.readFileSync(path.join(cwd, "package.json"), "utf8"))
    return [name, path.join(folder, `${name.replace("@", "").replace("/", "-")}-${version}.tgz`)]
  })
  provide("tarballs", Object.fromEntries(tarballs))

  const origin = path.join(folder, "routewright.git")
  const git = (...args: string[]) =>
    execFileSync("git", ["--git-dir", origin, ...args], { cwd: repository, stdio: "pipe" })
  const author = [
    "-c",
    "user.name=Routewright",
    "-c",
    "user.email=test@localhost",
    "-c",
    "commit.gpgsign=false",
  ]
  git("init", "--bare")
  git("--work-tree", repository, "add", "--all")
  git("--work-tree", repository, ...author, "commit", "--message", "The working tree")
  provide("gitUrl", `git+${pathToFileURL(origin)}`)

  return () => fs.rmSync(folder, { recursive: true, force: true })
}
