// npm runs only `prepare` when it installs from a git URL, so the all-in-one package is built here. pnpm
// runs `prepack` for that, and `prepare` on every install of the workspace, which needs no such build.
import path from "node:path"

if (!path.basename(process.env.npm_execpath ?? "").includes("pnpm")) {
  const { build } = await import("tsdown")
  await build({ logLevel: "warn" })
}
