import { inject, it } from "vitest"
import { createConsumer } from "./consumer.ts"

it("passes publint and attw with every tarball", async () => {
  const devDependencies = { publint: "0.3", "@arethetypeswrong/cli": "0.18" }
  const project = createConsumer({ "package.json": { devDependencies } })
  await project.sh("npm install")

  for (const [name, tarball] of Object.entries(inject("tarballs"))) {
    const attw = (flags: string) =>
      project.sh(`node_modules/.bin/attw "${tarball}" --no-definitely-typed ${flags}`)
    await project.sh(`node_modules/.bin/publint run "${tarball}" --strict`)
    // The runtimes serve every kind of consumer. The generator is an ES module.
    if (name.endsWith("-runtime")) await attw("")
    else await attw("--profile esm-only")
    if (name === "routewright") await attw("--exclude-entrypoints .")
  }
})
