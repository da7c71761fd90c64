import { execFileSync } from "node:child_process"

export function setup() {
  execFileSync("npm", ["install", "--no-package-lock", "--no-audit", "--no-fund"], {
    cwd: import.meta.dirname,
  })
}
