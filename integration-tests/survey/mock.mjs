// Mocks real descriptions, runs their contract tests against the mock, and has Ajv judge each of its replies.
//
//   node integration-tests/survey/mock.mjs <folder of descriptions> [--count 100] [--seed 1] [--reading intended]
//   node integration-tests/survey/mock.mjs <file>... [--operation <operationId>]...
//
// `--from` leaves out the first descriptions, and `--shown` is how many faults of a kind are printed for each.
import { createHash } from "node:crypto"
import fs from "node:fs"
import path from "node:path"
import { parseArgs } from "node:util"
import { generate } from "@routewright/cli"
import { loadInput } from "@routewright/core"
import { createMock, listen } from "@routewright/mock"
import { runTests } from "./run-tests.mjs"
import { createSecondJudge } from "./second-judge.mjs"

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: "string", default: "100" },
    from: { type: "string", default: "0" },
    seed: { type: "string", default: "1" },
    reading: { type: "string", default: "literal" },
    operation: { type: "string", multiple: true },
    shown: { type: "string", default: "3" },
  },
})
const filter = flags.operation && { include: { operationIds: flags.operation } }
const settings = { reading: flags.reading, xmlBodies: "objects", filter }
const FAULTS = [
  "tests failed",
  "replies that the runtime refused",
  "replies that Ajv refused",
  "descriptions that failed",
]
const totals = new Map()
const skips = new Map()
const add = (counts, key) => counts.set(key, (counts.get(key) ?? 0) + 1)

/** One description of each provider, in an order that the seed decides. */
function sample(place) {
  if (fs.statSync(place).isFile()) return [place]
  const rank = (name) => createHash("sha1").update(`${flags.seed}:${name}`).digest("hex")
  const inside = (folder) =>
    fs
      .readdirSync(folder)
      .filter((name) => !name.startsWith("_"))
      .sort((a, b) => rank(a).localeCompare(rank(b)))
      .map((name) => path.join(folder, name))
  const pick = (file) => (fs.statSync(file).isFile() ? file : pick(inside(file)[0]))
  return inside(place).slice(Number(flags.from), Number(flags.count)).map(pick)
}

async function survey(file, folder, note) {
  const { input } = await loadInput([file], { ...settings, emitDescription: true })
  await generate({ ...settings, input: file, output: folder, template: "typescript-contract-tests" })
  const { address, close } = await listen(await createMock(input), { host: "127.0.0.1", port: 0 })
  process.env.API_BASE_URL = `http://127.0.0.1:${address.port}`

  // The valid request of each operation is kept, to ask for its other replies with.
  const { fetch } = globalThis
  const requests = new Map()
  let last
  globalThis.fetch = (url, { signal: _, ...init }) => {
    last = { url, init }
    return fetch(url, init)
  }
  try {
    for await (const { group, name, skipped, failed } of runTests(folder)) {
      if (failed?.includes("No reply can be made"))
        note("tests that met a reply for which no value was found")
      else if (failed) note("tests failed", `${group} ${name}\n${failed.slice(0, 900)}`)
      else note(skipped ? "tests skipped" : "tests passed")
      if (skipped)
        add(
          skips,
          skipped.replace(/^for \S+|#\/.*|^\S+(?= gave no)|(?<=leads to ).*|(?<=answer of ).*|\(.*/g, "…"),
        )
      else if (name === "answers a valid request")
        requests.set(/\((.*)\)$/.exec(group)[1].replaceAll("+}", "}"), last)
    }
    const judge = createSecondJudge(input.document)
    for (const operation of input.operations) {
      const route = `${operation.method} ${operation.path}`
      const request = requests.get(route)
      requests.delete(route)
      note(request ? "operations" : "operations without a valid request")
      if (request)
        await judgeReplies(operation, request, {
          fetch,
          judge,
          note: (kind, text) => note(kind, text && `${route} ${text}`),
        })
    }
  } finally {
    globalThis.fetch = fetch
    await close({ timeout: 0 })
  }
}

/** Asks for each status in each media type. The mock's runtime has validated whatever comes with that status. */
async function judgeReplies({ responses, method }, { url, init }, { fetch, judge, note }) {
  const codes = responses.map((it) => it.status)
  for (const { status, content } of responses.filter((it) => !it.status.startsWith("1"))) {
    const free = (first) =>
      Array.from({ length: 99 }, (_, it) => `${first * 100 + it}`).find((it) => !codes.includes(it))
    const code = /^\d+$/.test(status)
      ? status
      : free(Number(status[0]) || [2, 3, 4, 5].findLast((it) => !codes.includes(`${it}XX`)))
    for (const media of content.length > 0 ? content : [undefined]) {
      const headers = new Headers(init.headers)
      headers.set("prefer", `code=${code}`)
      headers.set("accept", media?.mediaType ?? "*/*")
      // Fetch takes a 407 for a fault of the network.
      if (code === "407") continue
      const response = await fetch(url, { ...init, headers })
      const text = await response.text()
      const shown = `${status} ${media?.mediaType}`
      if (text.includes("No reply can be made"))
        note("replies for which no value was found", `${shown}: ${JSON.parse(text).detail}`)
      else if (String(response.status) !== code || text.includes("Invalid response from"))
        note("replies that the runtime refused", `${shown}: ${response.status} ${text.slice(0, 400)}`)
      else {
        const isAsked = response.headers.get("content-type") === media?.mediaType || content.length === 1
        const errors =
          media?.kind === "json" && isAsked && method !== "HEAD" && text
            ? judge(media, JSON.parse(text))
            : undefined
        if (errors?.length > 0) note("replies that Ajv refused", `${shown}: ${errors.slice(0, 4).join("; ")}`)
        else
          note(
            errors
              ? "replies valid for both judges"
              : "replies valid for the runtime, with no JSON Schema for Ajv",
          )
      }
    }
  }
}

const scratch = path.join(import.meta.dirname, "../.scratch")
fs.mkdirSync(scratch, { recursive: true })
for (const file of positionals.flatMap((it) => sample(path.resolve(it)))) {
  const folder = fs.mkdtempSync(path.join(scratch, "survey-"))
  const counts = new Map()
  const note = (kind, text) => {
    add(totals, kind)
    add(counts, kind)
    if (text && counts.get(kind) <= Number(flags.shown))
      console.log(`${path.basename(file)}, ${kind}: ${text}\n`)
  }
  await survey(file, folder, note).then(
    () => note("descriptions"),
    (error) => note("descriptions that failed", error.stack),
  )
  fs.rmSync(folder, { recursive: true })
}

const table = (counts) => [...counts].map(([key, count]) => `${String(count).padStart(8)}  ${key}`).join("\n")
console.log(
  `${table([...totals].sort())}\n\nSkipped because:\n${table([...skips].sort((a, b) => b[1] - a[1]))}`,
)
process.exitCode = FAULTS.some((kind) => totals.has(kind)) ? 1 : 0
