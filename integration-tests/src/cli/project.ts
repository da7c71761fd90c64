import { spawn } from "node:child_process"
import { once } from "node:events"
import fs from "node:fs"
import path from "node:path"
import { expect, onTestFinished } from "vitest"

export const repository = path.resolve(import.meta.dirname, "../../..")
export const command = path.join(repository, "packages/cli/bin/routewright.js")

export type Files = Record<string, string | object>

/** A description with one operation for each of `operations`, which are given as `tag/operationId`. */
export function description(...operations: string[]) {
  const paths = operations.map((it) => {
    const [tag, operationId] = it.split("/")
    return [`/${it}`, { get: { operationId, tags: [tag], responses: { 204: { description: "" } } } }]
  })
  return { openapi: "3.1.0", info: { title: "Test", version: "1" }, paths: Object.fromEntries(paths) }
}

/** Starts a process that ends with the test at the latest. */
export function launch(file: string, args: string[], cwd: string, env: NodeJS.ProcessEnv = {}) {
  const child = spawn(file, args, { cwd, env: { ...process.env, ...env }, stdio: ["ignore", "pipe", "pipe"] })
  const output = { stdout: "", stderr: "" }
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text
    })
  }
  onTestFinished(() => void child.kill())
  return { child, output, ended: once(child, "close").then(([code]) => ({ code, ...output })) }
}

/** A folder in which to act as a user, removed after the test. */
export function createProject(
  files: Files = {},
  parent = path.join(repository, "integration-tests/.scratch"),
) {
  fs.mkdirSync(parent, { recursive: true })
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(parent, "cli-")))
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }))

  const at = (file: string) => path.join(folder, file)
  const read = (file: string) => fs.readFileSync(at(file), "utf8")
  const start = (args: string | string[], env?: NodeJS.ProcessEnv) =>
    launch(
      process.execPath,
      [command, ...(Array.isArray(args) ? args : (args.match(/\S+/g) ?? []))],
      folder,
      env,
    )

  function write(added: Files) {
    for (const [file, content] of Object.entries(added)) {
      fs.mkdirSync(path.dirname(at(file)), { recursive: true })
      fs.writeFileSync(at(file), typeof content === "string" ? content : JSON.stringify(content, null, 2))
    }
  }

  /** The files in and below a folder, sorted. */
  function list(below = ".") {
    if (!fs.existsSync(at(below))) return []
    const names = fs.readdirSync(at(below), { recursive: true, encoding: "utf8" })
    return names
      .filter((name) => fs.lstatSync(at(path.join(below, name))).isFile())
      .map((name) => name.replaceAll(path.sep, "/"))
      .sort()
  }

  /** Starts Node on a server that prints its port, and gives a way to post JSON to it. */
  async function serve(...args: string[]) {
    const env = { HOST: "127.0.0.1", PORT: "0", NODE_PATH: "" }
    const { child, output, ended } = launch(process.execPath, args, folder, env)
    await Promise.race([once(child.stdout, "data"), ended])
    expect(output.stdout, output.stderr).toMatch(/(localhost|127\.0\.0\.1):\d+/)
    const origin = `http://127.0.0.1:${/:(\d+)/.exec(output.stdout)?.[1]}`
    const post = (url: string, json: unknown, headers = {}) =>
      fetch(origin + url, {
        method: "POST",
        headers: { "content-type": "application/json", ...headers },
        body: JSON.stringify(json),
      })
    const stop = () => child.kill("SIGTERM") && ended
    return Object.assign(post, { get: (url: string) => fetch(origin + url), stop })
  }

  write(files)
  return {
    folder,
    at,
    read,
    write,
    list,
    start,
    serve,
    run: (args: string | string[] = [], env?: NodeJS.ProcessEnv) => start(args, env).ended,
    contents: (below = ".") =>
      Object.fromEntries(list(below).map((name) => [name, read(`${below}/${name}`)])),
  }
}
