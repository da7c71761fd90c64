import { HttpError, isExpressError } from "@routewright/typescript-express-runtime/errors"
import type { Limits } from "@routewright/typescript-express-runtime/server"
import { isKoaError } from "@routewright/typescript-koa-runtime/errors"
import { createClient, serverUrl } from "./client/generated/client.js"
import * as express from "./express/generated/generated.js"
import type { t_Pet, t_PetInput } from "./express/generated/models.js"
import { s_PetInput } from "./express/generated/schemas.js"
import * as koa from "./koa/generated/index.js"

export const phases: string[] = []
export const parsed: t_PetInput = s_PetInput.parse({ name: "rex" })

function stored(id: number, { name, size, born }: t_PetInput): t_Pet {
  if (id === 410) throw new HttpError(410, "Adopted")
  return Object.assign({ id, name, size, born }, { secret: "s", undeclared: true })
}

const limits: Limits = { body: 10_000, upload: 10_000, parts: 5, depth: 10, issues: 5 }
const options = { limits, security: { key: ({ credential }: { credential: string }) => credential === "k" } }
const port = { host: "127.0.0.1", port: 0 }

const putPet: express.PutPet = ({ params, query, cookies, body }, respond) =>
  respond
    .with200()
    .headers({ "x-seen": `${query.tags?.join("+")} ${cookies.mood}` })
    .body(stored(params.id, body))

export const startExpress = () =>
  express.bootstrap({
    port,
    router: [
      express.createRouter(
        {
          putPet,
          patchPet: ({ body }, respond) => (body.size.length > 0 ? respond.with204() : { status: 204 }),
          addPhoto: ({ body }, respond) => respond.with201().body(body.file),
          watchPhotos: () => ({ status: 200, body: [{ name: "a" }, { name: "b" }] }),
        },
        options,
      ),
      express.createWebhooksRouter({ adopted: (_, respond) => respond.with204() }),
    ],
    errorHandler(error, _req, _res, next) {
      if (isExpressError(error)) phases.push(error.phase)
      next(error)
    },
  })

const pets: koa.PetsImplementation = {
  putPet: ({ params, query, cookies, body }) => ({
    status: 200,
    headers: { "x-seen": `${query.tags?.join("+")} ${cookies.mood}` },
    body: stored(params.id, body),
  }),
  patchPet: (_, respond) => respond.with204(),
}
const photos: koa.PhotosImplementation = {
  addPhoto: async ({ body }) => ({ status: 201, body: new Uint8Array(await body.file.arrayBuffer()) }),
  watchPhotos: (_, respond) => respond.with200().body([{ name: "a" }, { name: "b" }]),
}

export const startKoa = () =>
  koa.bootstrap({
    port,
    router: [
      koa.createPetsRouter(pets, options),
      koa.createPhotosRouter(photos, options),
      koa.createWebhooksRouter({ adopted: (_, respond) => respond.with204() }),
    ],
    middleware: [
      (_ctx, next) =>
        next().catch((error) => {
          if (isKoaError(error)) phases.push(error.phase)
          throw error
        }),
    ],
  })

export async function useClient(port: number) {
  const baseUrl = serverUrl("http://127.0.0.1:{port}", { port: String(port) })
  const client = createClient({ baseUrl, security: { key: "k" } })

  const body = { name: "rex", born: "2020-01-02T03:04:05Z" }
  const put = await client.putPet({ params: { id: 7 }, query: { tags: ["a", "b"] }, body })
  const photo = await client.addPhoto({ body: { file: new File(["pixels"], "a.png"), width: 3 } })
  const names: string[] = []
  for await (const { name } of (await client.watchPhotos()).body) names.push(name)
  return {
    put: put.status === 200 && [put.headers["x-seen"], put.body],
    photo: await photo.body.text(),
    names,
  }
}
