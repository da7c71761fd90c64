import { execFileSync } from "node:child_process"

// The scenarios name an older compiler as their peer than the one that Routewright ships, and run on it unchanged.
const FLAGS = ["--legacy-peer-deps", "--ignore-scripts", "--no-package-lock", "--no-audit", "--no-fund"]

export default function install(): void {
  execFileSync("npm", ["install", ...FLAGS], { cwd: import.meta.dirname })
}
