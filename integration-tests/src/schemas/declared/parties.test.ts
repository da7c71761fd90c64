// The programs that read one description agree on it. Another SEED gives other schemas.
import { isDeepStrictEqual } from "node:util"
import { Judge, loadInput } from "@routewright/core"
import { Values } from "@routewright/values"
import { Hono } from "hono"
import { expect, test } from "vitest"
import { startMock } from "../../mock/start.ts"
import { everyHandler, generateFrom, generateServer, load, serve } from "../../support/index.ts"
import { settingsOf } from "../../support/notation.ts"
import { seed } from "./samples.ts"
import { sampleWorld } from "./world.ts"

const { names, description, file, values, report } = await sampleWorld(
  Number(process.env.SCHEMAS ?? 90) / 5,
  12,
)

test.each([
  [[], "zod"],
  [["--enum-extensibility", "open", "--unknown-properties", "keep"], "joi"],
  [["--edition", "2"], "joi"],
  [["--edition", "2", "--lenient-one-of"], "zod"],
])("a server, the mock and made-up values give the same verdict, with %j", async (flags, library) => {
  const settings = settingsOf(flags)
  const isEdition2 = settings.edition === 2
  const [server, mock, { input }] = await Promise.all([
    serve(
      description,
      everyHandler(() => () => ({ status: 204 })),
      { ...settings, library },
    ),
    startMock([file, ...flags]),
    loadInput([file], isEdition2 ? { edition: 2, reading: "intended" } : {}),
  ])
  const options = {
    side: "request",
    seed,
    hasOpenEnums: settings.enumExtensibility === "open",
    isOneOfLenient: settings.lenientOneOf,
    keepsUnknownProperties: settings.unknownProperties === "keep",
    rechecksRequests: input.rechecksRequests,
  }
  const [judge, maker] = [new Judge(options), new Values(options)]

  const faults = new Map()
  const statuses = new Set()
  for (const { path, body } of input.operations.filter((it) => it.body)) {
    const [name, { schema }] = [path.slice(1), body.content[0]]
    const fitting = maker.fitting(schema)
    const breaches = fitting.ok ? [...maker.breaking(schema, fitting.value)].filter((it) => it.ok) : []
    const trials = [
      ...(fitting.ok ? [[fitting.value, 204]] : []),
      ...breaches.slice(0, 3).map((it) => [it.value, 400]),
      ...values[name]
        .filter((_, index) => index % 3 === 0)
        .map((it) => [it, judge.accepts(schema, it) ? 204 : 400]),
    ]
    for (const [value, expected] of trials) {
      const request = {
        method: "POST",
        url: path,
        headers: { "content-type": "application/json" },
        text: JSON.stringify(value),
      }
      const answers = await Promise.all([server.send(request), mock.send(request)])
      statuses.add(expected)
      if (answers.some((it) => it.status !== expected))
        faults.set(
          name,
          report(name, { value, expected, answers: answers.map((it) => [it.status, it.json?.issues]) }),
        )
    }
  }
  expect([...faults.values()]).toEqual([])
  expect(statuses).toEqual(new Set([204, 400]))
})

/** Whether `whole` has all of `part`. It may have defaults besides. */
function includes(whole, part): boolean {
  if (typeof part !== "object" || part === null) return isDeepStrictEqual(whole, part)
  return Object.entries(part).every(([key, it]) => includes(whole?.[key], it))
}

test("what a sender sends, a webhook router delivers", async () => {
  const { module } = await generateServer(description, { framework: "hono" })
  const client = await generateFrom(description, { template: "typescript-fetch", senders: true })
  const { createSenders } = await load(client, "generated/senders/index.ts")

  let call = {}
  const handler = ({ body }) => {
    call.delivered = body
    return { status: 204 }
  }
  const app = new Hono().route("/", module.createWebhooksRouter(everyHandler(() => handler)))
  app.onError((error, context) => context.json(error.issues, 400))
  const senders = createSenders({
    allowUrl: () => true,
    async fetch(...args) {
      const request = new Request(...args)
      call.sent = await request.clone().json()
      const response = await app.fetch(request)
      call.answer = await response.clone().text()
      return response
    },
  })

  async function send(name: string, body: unknown) {
    call = {}
    // The sender refuses what is not valid.
    await senders[`on${name}`](`http://127.0.0.1/on${name}`, { body }).catch(() => {})
    return call
  }

  const faults = new Map()
  let sent = 0
  for (const name of names) {
    for (const body of values[name]) {
      const first = await send(name, body)
      if (!("sent" in first)) continue
      sent++
      if ("delivered" in first && includes(first.delivered, first.sent)) continue
      // What is left after dropping may belong to another branch of a union, which declares other keys.
      const hasChangedBranch =
        "delivered" in first && !isDeepStrictEqual((await send(name, first.sent)).sent, first.sent)
      if (!hasChangedBranch) faults.set(name, report(name, { body, ...first }))
    }
  }
  expect([...faults.values()]).toEqual([])
  expect(sent).toBeGreaterThan(names.length)
})
