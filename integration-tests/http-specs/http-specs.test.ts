import { describe, expect, test } from "vitest"
import { generateFrom } from "../src/support/index.ts"
import { AMENDMENTS, EXCEPTIONS } from "./exceptions.ts"
import { checkExchange } from "./exchange.ts"
import { type Relay, startRelay } from "./relay.ts"
import { specs, startMock } from "./scenarios.ts"

const mockUrl = await startMock()

/** The part of a path that a service has in its `@server`, and not in its routes. It may name a version. */
const SERVER_PATH = /^\/server\/path\/multiple\/v1\.0|^\/versioning\/.*?\/api-version:(\w+)/

describe.each(specs)("$name", ({ name, main, scenarios }) => {
  const program = `import ${JSON.stringify(main)};\n`
  const amendment = AMENDMENTS[name]
  const relays = new Map<string, Promise<Relay>>()

  function relayFor(uri: string): Promise<Relay> {
    const [basePath = "", apiVersion] = SERVER_PATH.exec(uri.replaceAll("\\", "")) ?? []
    const relay =
      relays.get(basePath) ??
      startRelay(program + (amendment?.source ?? ""), { mockUrl, basePath, apiVersion })
    relays.set(basePath, relay)
    return relay
  }

  /** Undefined where every exchange is as the scenario has it. */
  async function failureOf(exchanges): Promise<string | undefined> {
    for (const exchange of exchanges) {
      const relay = await relayFor(exchange.uri)
      const error = await checkExchange(exchange, relay.url, mockUrl).catch((it) => it)
      const faults = relay.takeFaults()
      if (error) return [error.message, ...faults].join("\n")
    }
    return undefined
  }

  if (amendment) {
    test("still needs its amendment", async () => {
      await expect(generateFrom(program, { inputType: "typespec" })).rejects.toThrow(amendment.without)
    })
  }

  test.each(scenarios)("%s", async (scenario, { apis }) => {
    const failure = await failureOf(apis)
    const exception = EXCEPTIONS.find((it) => it.scenarios.includes(scenario))
    if (exception) expect(failure ?? "It passes, so remove its exception.").toMatch(exception.failure)
    else if (failure) expect.fail(failure)
  })
})

test("every exception and amendment names something that exists", () => {
  const known = specs.flatMap(({ name, scenarios }) => [name, ...scenarios.map(([scenario]) => scenario)])
  const listed = [...Object.keys(AMENDMENTS), ...EXCEPTIONS.flatMap((it) => it.scenarios)]
  expect(listed.filter((it) => !known.includes(it))).toEqual([])
})
