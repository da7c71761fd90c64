// The rule: no spelling of a path reaches an operation unless the guards of its route have run.
import { describe, expect, test } from "vitest"
import { everyHandler, listen } from "../support/index.ts"
import { done, string, useApi } from "./api.ts"
import { frameworks } from "./frameworks.ts"
import { guardedRoutes, waysToGuard } from "./guarded-apps.ts"

const id = [{ name: "id", in: "path", required: true, schema: string }]
const description = {
  paths: Object.fromEntries(
    guardedRoutes.map(({ name, path }) => [
      path,
      { get: { operationId: name, parameters: path.includes("{") ? id : [], responses: done } },
    ]),
  ),
}

const escaped = (character) => `%${character.charCodeAt(0).toString(16)}`

/** Other spellings of a path, which clients send by mistake or on purpose. */
function spellingsOf(base, url) {
  const whole = base + url
  const endings = ["/", "//", "#x", "/#x", "/?a=/", ";x", "/.", "%2F", "%20", "\\"]
  return new Set([
    ...endings.map((ending) => whole + ending),
    whole.replace(/\/$/, ""),
    whole.toUpperCase(),
    whole.toLowerCase(),
    ...["/", "/.", "/x/.."].map((filler) => base + filler + url),
    `/${whole}`,
    `http://localhost${whole}/`,
    base + url.replace(/[a-z]/, escaped),
    base + url.replace(/[@:.]/, escaped),
    `${base + url.replace(/[@:.]/, escaped)}/`,
    base + url.replace(/(?!^)\//, "//"),
    `${base + url.replace(/(?!^)\//, "\\")}#`,
    whole.replace("root", "r%6Fot"),
    whole.replace("root", "r".repeat(101)),
  ])
}

describe.each(frameworks)("on $name", (framework) => {
  const api = useApi(framework, description)
  let seen = { guards: [] }
  const guard = (...names) => void seen.guards.push(...names)
  const reach = (operation, id?) => Object.assign(seen, { operation, id }).operation
  const handlers = everyHandler((key) => (input, respond) => {
    reach(key, input.params.id)
    return respond.with204()
  })
  const ask = async (app, url) => {
    seen = { guards: [] }
    const { status, headers } = await app.send({ url })
    return { ...seen, status, location: headers.location }
  }

  test.each(Object.entries(waysToGuard[framework.name]({ guard, reach })))(
    "a guard by %s covers operations as it does native routes",
    async (_, { create, base = "", covers, isCreatedApp }) => {
      const ours = await listen(await create(api.generated.createRouter(handlers)))
      const native = await listen(await create(undefined))
      const isGuarded = ({ operation, guards, id }) =>
        covers
          ? !covers.includes(operation) || (guards.includes(operation) && guards.includes(`id=${id}`))
          : guards.includes(operation)

      for (const { name, url } of guardedRoutes) {
        for (const app of [ours, native]) {
          const answer = await ask(app, base + url)
          // Native routes in an app from `createApp` get no help with their trailing slash.
          if (app === native && isCreatedApp) continue
          expect([url, answer.operation, isGuarded(answer)]).toEqual([url, name, true])
        }
        for (const spelling of spellingsOf(base, url)) {
          let answer = await ask(ours, spelling)
          if (answer.status === 308) {
            answer = await ask(ours, answer.location)
            expect([spelling, answer.status]).toEqual([spelling, 204])
          }
          expect([spelling, answer.status < 500]).toEqual([spelling, true])
          if (answer.operation !== undefined) expect([spelling, isGuarded(answer)]).toEqual([spelling, true])
        }
      }
    },
  )

  describe("another spelling", () => {
    const spellings = [
      ["/admin/", "/admin"],
      ["/dir", "/dir/"],
      ["/users/%40me?a=/", "/users/@me?a=/"],
      ["/jobs%3apurge", "/jobs:purge"],
      ["/users/a%20b/keys/", "/users/a%20b/keys"],
    ]

    test("is served at once by createApp", async () => {
      const app = await listen(
        await framework.listenerOf(framework.runtime.createApp({ router: api.router(), basePath: "/v1" })),
      )
      for (const [url] of [...spellings, [`/users/${"7".repeat(300)}`]])
        expect([url, (await app.send({ url: `/v1${url}` })).status]).toEqual([url, 204])
    })

    test("is redirected in an app of one's own", async () => {
      const app = await listen(
        await framework.bareApp(framework.nest("/v1", api.router()), framework.runtime.answerProblems()),
      )
      for (const [url, canonical] of spellings) {
        const { status, headers } = await app.send({ url: `/v1${url}` })
        // Hono leaves slashes to the app's own `strict` option.
        const isLeft = framework.name === "hono" && url.endsWith("/") !== canonical.endsWith("/")
        expect([url, status, headers.location]).toEqual(
          isLeft ? [url, 404, undefined] : [url, 308, `/v1${canonical}`],
        )
      }
    })
  })
})
