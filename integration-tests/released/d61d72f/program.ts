import { isFastifyError } from "@routewright/typescript-fastify-runtime/errors"
import { InvalidRequestError } from "@routewright/typescript-fetch-runtime/errors"
import { HttpError } from "@routewright/typescript-hono-runtime/errors"
import { createClient } from "./client/generated/client.js"
import { s_Boat } from "./client/generated/schemas.js"
import { createSenders } from "./client/generated/senders/index.js"
import { description } from "./express/generated/description.js"
import * as express from "./express/generated/generated.js"
import type { t_Boat, t_BoatInput } from "./express/generated/models.js"
import * as fastify from "./fastify/generated/generated.js"
import * as hono from "./hono/generated/index.js"
import * as koa from "./koa/generated/generated.js"

export const docked: t_BoatInput[] = []
export const phases: string[] = []
export const parsed = s_Boat.parse({ id: 1, name: "Tern", fee: "1.50" })

const TIDE = new Date("2030-01-02T03:04:05Z")
const port = { host: "127.0.0.1", port: 0 }
const options = {
  security: { token: ({ credential }: { credential: string }) => credential === "open" },
  etag: true,
}

function stored(id: bigint, boat: t_BoatInput): t_Boat {
  if (id === 410n) throw new HttpError(410, "Sunk")
  return { ...boat, id }
}

// Each takes only the arguments that every framework gives, so one object serves all four.
type Portable<Handlers> = {
  [Key in keyof Handlers]: Handlers[Key] extends (
    input: infer Input,
    respond: infer Respond,
    ...rest: never
  ) => infer Reply
    ? (input: Input, respond: Respond) => Reply
    : never
}

const boats: Portable<Pick<express.Implementation, "putBoat" | "watchTides">> = {
  putBoat: ({ params, query, body }, respond) =>
    params.id === 404n
      ? respond.with404().body({ why: "unknown" })
      : respond
          .with200()
          .headers({ "x-seen": `${query.since?.getUTCFullYear()} ${query.near?.pier}` })
          .body({ launched: null, ...stored(params.id, body) }),
  watchTides: (_, respond) => respond.with200().body([{ at: TIDE }]),
}
const papers: Portable<Pick<express.Implementation, "addPermit" | "addScan">> = {
  addPermit: ({ body }, respond) => respond.with201().body(body),
  addScan: ({ body }, respond) => respond.with201().body(body.file),
}
const all = { ...boats, ...papers }
const webhooks: Portable<express.WebhooksImplementation> = {
  postDocked({ body }, respond) {
    docked.push(body)
    return respond.with204()
  },
}

export const servers = {
  express: () =>
    express.bootstrap({
      port,
      docs: { description },
      router: [express.createRouter(all, options), express.createWebhooksRouter(webhooks)],
    }),
  koa: () =>
    koa.bootstrap({ port, router: [koa.createRouter(all, options), koa.createWebhooksRouter(webhooks)] }),
  fastify: () =>
    fastify.bootstrap({
      port,
      router: [fastify.createRouter(all, options), fastify.createWebhooksRouter(webhooks)],
      onError(error) {
        if (isFastifyError(error)) phases.push(error.phase)
      },
    }),
  hono: () =>
    hono.bootstrap({
      port,
      router: [
        hono.createBoatsRouter(boats, options),
        hono.createPapersRouter(papers, options),
        hono.createWebhooksRouter(webhooks),
      ],
    }),
}

export async function useClient(baseUrl: string) {
  const client = createClient({ baseUrl, security: { token: "open" }, retry: { methods: ["PUT"] } })
  const put = await client.putBoat({
    params: { id: 2n ** 53n + 1n },
    query: { since: TIDE, near: { pier: 3 } },
    body: { name: "Tern", fee: 1250, code: "secret" },
  })
  const missing = await client.putBoat({ params: { id: 404n }, body: { name: "Tern" } })
  const permit = await client.addPermit({ body: { days: 3 } })
  const scan = await client.addScan({ body: { file: new File(["ink"], "a.png") } })
  const tides: Date[] = []
  for await (const { at } of (await client.watchTides()).body) tides.push(at)
  return {
    put: put.status === 200 && [put.headers["x-seen"], put.body],
    missing: missing.status === 404 && missing.body.why,
    days: permit.body.days,
    scan: scan.status === 201 && (await scan.body.text()),
    tides,
  }
}

export async function useSenders(baseUrl: string) {
  const senders = createSenders({
    allowUrl: (url) => url.hostname === "127.0.0.1",
    sign: () => ({ "x-signature": "s" }),
  })
  const send = (name: string) =>
    senders.postDocked(`${baseUrl}/docked`, { body: { id: 7n, name, launched: TIDE } })
  const refused = await send("A name that is too long").catch((error) => error instanceof InvalidRequestError)
  return { status: (await send("Tern")).status, refused }
}
