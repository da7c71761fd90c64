import path from "node:path"
import { expect, test } from "vitest"
import { command, launch, repository } from "../cli/project.ts"
import { send, typecheck } from "../support/index.ts"

const example = path.join(repository, "examples/typespec")

test("the committed code is what the TypeSpec source generates, and it compiles", async () => {
  const { ended } = launch(process.execPath, [command, "--check", "--strict"], example)
  expect(await ended).toMatchObject({ code: 0 })
  expect(await typecheck([example])).toEqual([])
})

test("the server enforces the TypeSpec source", async () => {
  const { output } = launch(process.execPath, ["--import", "tsx", "server.ts"], example, { PORT: "0" })
  await expect
    .poll(() => output.stdout + output.stderr, { timeout: 60_000 })
    .toMatch(/^Listening on .*:\d+\./)
  const port = Number(/:(\d+)/.exec(output.stdout)?.[1])
  const emma = { title: "Emma", genre: "fiction" }

  expect(await send(port, { url: "/books", json: { ...emma, id: 9 } })).toMatchObject({
    status: 201,
    json: { id: 1 },
  })
  expect((await send(port, { url: "/books", json: { ...emma, published: "1815-02-30" } })).status).toBe(400)
  expect((await send(port, { url: "/books?genre=fiction" })).json).toEqual([{ id: 1, ...emma }])
  expect((await send(port, { url: "/books?genre=poetry" })).status).toBe(400)
  expect((await send(port, { url: "/books/2" })).status).toBe(404)
})
