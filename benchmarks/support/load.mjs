import assert from "node:assert/strict"
import { fork } from "node:child_process"
import { once } from "node:events"
import http from "node:http"
import { alternate } from "./measure.mjs"
import { inBenchmarks } from "./places.mjs"

const connections = 8
/** Servers take turns this often within a round, since a machine's speed drifts from second to second. */
const turns = 10

/** Starts one of `servers/` in a process of its own, on loopback. It ends when this process does. */
export async function startServer(name, operation, file = "", execArgv = []) {
  // Some servers log the invalid exchanges that they are probed with.
  const child = fork(inBenchmarks("servers/host.mjs"), [name, operation, file], { silent: true, execArgv })
  let log = ""
  child.stderr.on("data", (chunk) => {
    log = (log + chunk).slice(-2000)
  })
  const ended = once(child, "close").then(() => Promise.reject(new Error(`${name} ended:\n${log}`)))
  const reply = async () => (await Promise.race([once(child, "message"), ended]))[0]
  const { port } = await reply()
  const agent = new http.Agent({ keepAlive: true, maxSockets: connections })
  return {
    port,
    post: (path, json) => post({ host: "127.0.0.1", port, path, agent }, json),
    usage() {
      child.send("usage")
      return reply()
    },
    stop() {
      agent.destroy()
      child.kill()
    },
  }
}

function post(target, json) {
  const options = {
    ...target,
    method: "POST",
    headers: { "content-type": "application/json" },
    timeout: 30_000,
  }
  return new Promise((resolve, reject) => {
    const request = http.request(options, (response) => {
      const read = (chunks) => resolve({ status: response.statusCode, body: Buffer.concat(chunks) })
      response.toArray().then(read, reject)
    })
    request.on("timeout", () => request.destroy(new Error("The server did not answer")))
    request.on("error", reject).end(json)
  })
}

/** Proves that a server validates both ways, so that none is fast by leaving that out. */
export async function assertValidates(server, { path, invalidRequest, causingInvalidReply }) {
  assert.equal((await server.post(path, JSON.stringify(invalidRequest))).status, 400)
  assert.equal((await server.post(path, JSON.stringify(causingInvalidReply))).status, 500)
}

/** Sends `requests` times the same exchange, checks every answer, and gives the server's cost for one. */
async function costOf(server, { path, otherSpellings = [], body, reply, requests }) {
  const json = Buffer.from(JSON.stringify(body))
  const first = await server.post(path, json)
  assert.equal(first.status, 201, first.body.toString())
  assert.deepEqual(JSON.parse(first.body), reply)

  // Spellings of one path, so that a router cannot get by on remembering the last.
  const paths = [path, ...otherSpellings]
  let left = requests
  const before = await server.usage()
  const connection = async () => {
    while (left-- > 0) {
      const answer = await server.post(paths[left % paths.length], json)
      assert(answer.status === 201 && answer.body.equals(first.body), "An answer differs from the first")
    }
  }
  await Promise.all(Array.from({ length: connections }, connection))
  const after = await server.usage()
  return { microseconds: (after.microseconds - before.microseconds) / requests, megabytes: after.megabytes }
}

function byRound(costs) {
  return Array.from({ length: costs.length / turns }, (_, round) => {
    const own = costs.slice(round * turns, (round + 1) * turns)
    return { ...own.at(-1), microseconds: own.reduce((sum, cost) => sum + cost.microseconds, 0) / turns }
  })
}

/** Samples the cost of each `{ server, exchange }`, after two rounds in which the servers warm up. */
export async function compareCosts(rounds, loads) {
  const contenders = Object.fromEntries(
    Object.entries(loads).map(([name, { server, exchange }]) => [name, () => costOf(server, exchange)]),
  )
  try {
    await alternate(2 * turns, contenders)
    const samples = Object.entries(await alternate(rounds * turns, contenders))
    return Object.fromEntries(samples.map(([name, costs]) => [name, byRound(costs)]))
  } finally {
    for (const { server } of Object.values(loads)) server.stop()
  }
}
