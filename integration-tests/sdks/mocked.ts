import path from "node:path"
import { afterEach, expect } from "vitest"
import { startMock } from "../src/mock/start.ts"

/** The smallest descriptions in the shape of the real ones. A variable such as `STRIPE_DESCRIPTION` names another. */
function descriptionOf(name: string): string {
  return process.env[`${name.toUpperCase()}_DESCRIPTION`] ?? path.join(import.meta.dirname, `${name}.yaml`)
}

/** Starts the mock, and gives a `fetch` for the SDK that reaches nothing else. A test fails if the SDK tries. */
export async function mocked(name: string) {
  const mock = await startMock([descriptionOf(name), "--edition", "2"])
  const sent: string[] = []
  const strays: string[] = []
  afterEach(() => {
    sent.length = 0
    expect(strays.splice(0)).toEqual([])
  })

  const confined: typeof fetch = async (input, init) => {
    const url = new URL(input instanceof Request ? input.url : input)
    // OpenAI's SDK learns the FormData class of a `fetch` in this way.
    if (url.protocol === "data:") return fetch(url)
    if (url.origin !== mock.url) {
      strays.push(url.href)
      throw new Error(`${url.origin} is not the mock`)
    }
    if (sent.push(url.pathname) > 20) throw new Error("The SDK does not stop asking")
    // A redirect would be followed without passing this check.
    return fetch(input, { ...init, redirect: "error" })
  }
  return { ...mock, fetch: confined, sent }
}
