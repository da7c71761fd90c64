import { execFileSync } from "node:child_process"

export default function install(): void {
  const flags = ["--no-package-lock", "--no-audit", "--no-fund", "--ignore-scripts"]
  execFileSync("npm", ["install", ...flags], { cwd: import.meta.dirname })
}
