import fs from "node:fs"
import os from "node:os"
import { expect } from "vitest"
import { createProject, type Files, launch } from "../src/cli/project.ts"

// What pnpm tells the scripts that it runs would mislead the package managers under test.
const inherited = Object.keys(process.env).filter((name) =>
  /^(npm_(?!config_)|npm_config_(user_agent|verify_deps|catalog|frozen)|pnpm_|NODE_PATH$|NODE_ENV$)/i.test(
    name,
  ),
)
const environment = {
  ...Object.fromEntries(inherited.map((name) => [name, undefined])),
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_prefer_offline: "true",
}

/** A shell for npm and pnpm to run scripts with. It notes each one in a file beside itself. */
const RECORDING_SHELL = `#!/bin/sh
echo "$npm_package_name $npm_lifecycle_event" >> "$(dirname "$0")/scripts.log"
exec sh "$@"
`

/** A project outside the checkout, where nothing resolves that it has not installed itself. */
export function createConsumer(files: Files = {}) {
  const project = createProject(files, os.tmpdir())
  const recorder = createProject({ "shell.sh": RECORDING_SHELL, "scripts.log": "" }, os.tmpdir())
  fs.chmodSync(recorder.at("shell.sh"), 0o755)
  const env = { ...environment, npm_config_script_shell: recorder.at("shell.sh") }
  return {
    ...project,
    has: (name: string) => fs.existsSync(project.at(`node_modules/${name}`)),

    /** The install scripts that have run so far, as `esbuild postinstall`, also while a git URL was built. */
    installScripts: () => [...new Set(recorder.read("scripts.log").match(/^.* (\w*install|prepare)$/gm))],

    /** Runs a shell command that must succeed, and gives its output. */
    async sh(line: string) {
      const { code, stdout, stderr } = await launch("sh", ["-c", line], project.folder, env).ended
      expect(code, `${line}\n${stdout}\n${stderr}`).toBe(0)
      return stdout
    },
  }
}
