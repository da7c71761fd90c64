import { expect, onTestFinished, test, vi } from "vitest"
import { buildClient } from "../all-features.ts"

const DOWN = "down"

/**
 * Makes one call on a fake clock, with no jitter. Each attempt gets the next of `answers`: a status, a status
 * with headers, or `DOWN`. Gives the outcome, and the time of each attempt.
 */
async function attemptsOf(answers, options, method = "GET") {
  vi.useFakeTimers({ now: 0 })
  const random = vi.spyOn(Math, "random").mockReturnValue(1)
  onTestFinished(() => {
    vi.useRealTimers()
    random.mockRestore()
  })
  const times = []
  const fetch = async () => {
    const [status, headers] = [answers[times.push(Date.now()) - 1]].flat()
    if (status === DOWN) throw new TypeError("fetch failed")
    return new Response(null, { status, headers })
  }
  const api = { baseUrl: "http://127.0.0.1:1", operations: { call: { method, path: "/" } } }
  const outcome = buildClient(api, { fetch, ...options })
    .call()
    .then(
      (result) => result.status,
      (error) => error.name,
    )
  await vi.runAllTimersAsync()
  return [await outcome, times]
}

const after = (text, more) => [429, { "retry-after": text, ...more }]
const date = (milliseconds) => new Date(milliseconds).toUTCString()

test.each([
  ["are off by default", [503], {}, [503, [0]]],
  ["double the wait", [503, 502, 200], { retry: true }, [200, [0, 250, 750]]],
  ["end with the last answer", [503, 503, 500], { retry: true }, [500, [0, 250, 750]]],
  ["leave other statuses alone", [404], { retry: true }, [404, [0]]],
  ["take the caller's statuses", [404, 503], { retry: { statuses: [404] } }, [503, [0, 250]]],
  ["follow a failed connection", [DOWN, 200], { retry: true }, [200, [0, 250]]],
  ["end with the last failure", [DOWN, DOWN], { retry: { attempts: 2 } }, ["NetworkError", [0, 250]]],
  ["wait no longer than maxDelay", [503, 503, 200], { retry: { maxDelay: 300 } }, [200, [0, 250, 550]]],
  ["heed Retry-After in seconds", [after("2"), 200], { retry: true }, [200, [0, 2000]]],
  [
    "heed Retry-After as a date, by the server's clock",
    [after(date(65_000), { date: date(60_000) }), 200],
    { retry: true },
    [200, [0, 5000]],
  ],
  ["ignore a Retry-After that is neither", [after("soon"), 200], { retry: true }, [200, [0, 250]]],
  ["give up if Retry-After is too long", [after("31")], { retry: true }, [429, [0]]],
  ["begin no wait that outlasts the call", [503, 502], { retry: true, timeout: 600 }, [502, [0, 250]]],
])("retries %s", async (_, answers, options, expected) => {
  expect(await attemptsOf(answers, options)).toEqual(expected)
})

test.each([
  ["PUT", true, 200],
  ["POST", true, 503],
  ["POST", { methods: ["post"] }, 200],
])("a %s with retry: %j ends in %i", async (method, retry, expected) => {
  const [status] = await attemptsOf([503, 200], { retry }, method)
  expect(status).toBe(expected)
})
