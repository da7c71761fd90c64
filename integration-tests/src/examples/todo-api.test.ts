import { execFile, spawn } from "node:child_process"
import { once } from "node:events"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"
import { expect, onTestFinished, test } from "vitest"
import { send } from "../support/index.ts"

const cwd = fileURLToPath(new URL("../../../examples/todo-api", import.meta.url))

function run(args: string[], env = {}) {
  return promisify(execFile)(process.execPath, args, { cwd, env: { ...process.env, ...env } })
}

test("the committed code is what the description generates", async () => {
  const check = run(["node_modules/@routewright/cli/bin/routewright.js", "--check", "--strict"])
  await expect(check).resolves.toBeDefined()
})

test.each(["express", "koa"])("the client works with the %s server", async (framework) => {
  const server = spawn(process.execPath, ["--import", "tsx", `${framework}/server.ts`], {
    cwd,
    env: { ...process.env, PORT: "0" },
    stdio: ["ignore", "pipe", "inherit"],
  })
  onTestFinished(() => void server.kill())
  const [announcement] = await Promise.race([once(server.stdout, "data"), once(server, "exit")])
  expect(String(announcement)).toMatch(/^Listening on http:\/\/127\.0\.0\.1:\d+/)
  const port = Number(/:(\d+)/.exec(announcement)?.[1])

  const { stdout } = await run(["--import", "tsx", "client/main.ts"], { PORT: port })
  expect(stdout.split("\n")).toEqual([
    "Created /todos/1",
    "Attached plants.txt",
    "1 to do",
    expect.stringMatching(/^400: .*title/),
    "",
  ])

  const get = (url: string, token: string) =>
    send(port, { url, headers: { authorization: `Bearer ${token}` } })
  expect((await get("/todos/1", "demo-token")).json).toEqual({
    id: 1,
    title: "Water the plants",
    done: false,
    due: "2030-04-01",
    attachment: { name: "plants.txt", size: 12 },
  })
  expect((await get("/todos/2", "demo-token")).status).toBe(404)
  expect((await get("/todos/1", "wrong")).status).toBe(401)
})
