import { spawn } from "node:child_process"
import { fileURLToPath } from "node:url"
import { afterAll, expect, vi } from "vitest"
import { command } from "../cli/project.ts"
import { type RawRequest, send } from "../support/index.ts"

export const SHOP = new URL("shop.yaml", import.meta.url)

export const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 60_000, interval: 50 })

const started: { kill(): unknown }[] = []
afterAll(() => {
  for (const child of started.splice(0)) child.kill()
})

/** Runs `routewright mock` on any port, until the test file ends. */
export async function startMock(args = [fileURLToPath(SHOP)], cwd = import.meta.dirname) {
  const child = spawn(process.execPath, [command, "mock", ...args, "--port", "0"], { cwd })
  started.push(child)
  const output = { stdout: "", stderr: "" }
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text
    })
  }
  await eventually(() => expect(output.stdout !== "" || child.exitCode !== null).toBe(true))
  const [, url = "", port] = /^Listening on (http:\/\/127\.0\.0\.1:(\d+))\n/.exec(output.stdout) ?? []
  expect(url, output.stderr).not.toBe("")
  return { url, port: Number(port), output, send: (request: RawRequest) => send(Number(port), request) }
}
