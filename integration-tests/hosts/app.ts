// Runs on every host, beside the generated code.
import { jwtBearer } from "@routewright/typescript-hono-runtime/jwt"
import { createApp, createRouter } from "./generated/generated.ts"
import tokens from "./tokens.json"

const security = { discovered: jwtBearer(tokens.discovered), given: jwtBearer(tokens.given) }

export function appWith(uploads?: { directory: string }) {
  const router = createRouter(
    {
      putPet: ({ params, body }, respond) => respond.with200().body({ ...body, id: params.id }),
      addPhoto: ({ body }, respond) => respond.with200().body(body.photo),
      watchPets: (_input, respond) => respond.with200().body(feed(respond.signal)),
      getMe: ({ security }, respond) => respond.with200().body((security.discovered ?? security.given).sub),
    },
    { security, uploads, etag: true, keepAlive: 50 },
  )
  return createApp({ router })
}

async function* feed(signal: AbortSignal) {
  yield { name: "Rex" }
  await new Promise((resolve) => signal.addEventListener("abort", resolve))
}
