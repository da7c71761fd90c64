import { expect, it } from "vitest"
import { launch, repository } from "./project.ts"

it("has the dependencies and exports of the packages that it holds", async () => {
  const { ended } = launch(process.execPath, ["scripts/root-manifest.mjs", "--check"], repository)
  expect(await ended).toMatchObject({ code: 0, stderr: "" })
})
