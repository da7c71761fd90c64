import { spawn } from "node:child_process"
import { once } from "node:events"
import fs from "node:fs"
import net from "node:net"
import path from "node:path"
import { expect, inject, it, onTestFinished } from "vitest"
import { repository } from "../src/cli/project.ts"
import { createConsumer } from "./consumer.ts"
import { patternOf, stepsOf } from "./tutorial-steps.ts"

type Consumer = ReturnType<typeof createConsumer>

const PATIENCE = { timeout: 120_000, interval: 250 }

/** The reader's git, whatever the configuration of this machine's. */
const GIT = `export GIT_CONFIG_GLOBAL=/dev/null GIT_AUTHOR_NAME=Routewright GIT_COMMITTER_NAME=Routewright
export EMAIL=test@localhost`

async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const { port } = server.address() as net.AddressInfo
  await once(server.close(), "close")
  return port
}

/** The first terminal, where one server runs at a time. */
function serverTerminal(project: Consumer, port: number) {
  let pressCtrlC = async () => {}

  async function start(script: string, expected: RegExp) {
    await pressCtrlC()
    const env = { ...process.env, HOST: "127.0.0.1", PORT: `${port}`, NODE_PATH: "", NODE_ENV: undefined }
    const shell = spawn("sh", ["-ec", script], { cwd: project.folder, env, detached: true })
    let output = ""
    for (const stream of [shell.stdout, shell.stderr]) stream.on("data", (text) => (output += text))
    let isRunning = true
    shell.once("close", () => (isRunning = false))
    // A terminal signals the whole process group.
    const send = (signal: string) => void (isRunning && shell.pid && process.kill(-shell.pid, signal))
    onTestFinished(() => send("SIGKILL"))
    pressCtrlC = async () => {
      send("SIGINT")
      await expect.poll(() => isRunning, { ...PATIENCE, message: `Ctrl-C ends ${script}` }).toBe(false)
    }
    await expect.poll(() => output, PATIENCE).toMatch(expected)
  }

  return { start, stop: () => pressCtrlC() }
}

/** The second terminal, which keeps what a script exports for the next one. */
function commandTerminal(project: Consumer) {
  const exported = [GIT]
  return (script: string) => {
    const checked = script.replace(/^(.*) # exits with (\d)$/gm, "code=0; $1 || code=$$?; test $$code = $2")
    const output = project.sh(["set -e", ...exported, checked].join("\n"))
    exported.push(...(script.match(/^export .*/gm) ?? []))
    return output
  }
}

it("works as written, from the git URL", { timeout: 1_200_000 }, async () => {
  const port = await freePort()
  const page = fs
    .readFileSync(path.join(repository, "docs/tutorial.md"), "utf8")
    .replaceAll("git+<URL of this repository>", inject("gitUrl"))
    .replaceAll("localhost:3000", `localhost:${port}`)
  const project = createConsumer()
  const server = serverTerminal(project, port)
  const run = commandTerminal(project)

  for (const step of stepsOf(page)) {
    if (step.kind === "write") {
      project.write({ [step.file]: step.content })
    } else if (step.kind === "edit") {
      for (const { before, after } of step.changes) {
        const around = project.read(step.file).split(before)
        expect(around, `${step.file} has these lines once:\n${before}`).toHaveLength(2)
        project.write({ [step.file]: around.join(after) })
      }
    } else if (step.output?.startsWith("Listening on")) {
      await server.start(step.script, patternOf(step.output))
    } else {
      const output = await run(step.script)
      if (step.output) expect(output, step.script).toMatch(patternOf(step.output))
    }
  }
  await server.stop()

  const released = fs.readdirSync(project.at("release/node_modules"))
  expect(released).toContain("express")
  expect(released.filter((name) => /routewright|typescript/.test(name))).toEqual([])
})
