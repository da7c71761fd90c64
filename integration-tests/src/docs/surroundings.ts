// What a snippet may use without saying where it comes from: the reader's own code, and usual imports.

const fromServer = (name: string) => `import { ${name} } from "./generated/generated.js"`
const typeFromServer = (name: string) => `import type { ${name} } from "./generated/generated.js"`
const PET = "{ id: number; name: string }"
const GROUPS = `import("./groups/index.js")`

export const SURROUNDINGS: Record<string, string> = {
  ...Object.fromEntries(
    ["bootstrap", "createRouter", "createWebhooksRouter", "Implementation"].map((it) => [it, fromServer(it)]),
  ),
  ...Object.fromEntries(
    ["DeletePet", "GetPet", "PostNotice", "WatchPets"].map((it) => [it, typeFromServer(it)]),
  ),
  createPetsRouter: `import { createPetsRouter } from "./groups/index.js"`,
  createOrdersRouter: `import { createOrdersRouter } from "./groups/index.js"`,
  createClient: `import { createClient } from "./api/client.js"`,
  serverUrl: `import { serverUrl } from "./api/client.js"`,
  s_Pet: `import { s_Pet } from "./generated/schemas.js"`,
  implementation: `import { implementation } from "./handlers.js"`,
  defineConfig: `import { defineConfig } from "routewright"`,
  HttpError: `import { HttpError } from "routewright/typescript-express-runtime/errors"`,
  z: `import { z } from "zod"`,

  User: "interface User { id: number; scopes: string[] }",
  Store: `declare class Store { get(id: number): ${PET} }`,
  ...declared({
    app: `import("express").Express`,
    baseUrl: "string",
    client: `import("./api/client.js").Client`,
    input: "{ body: { callbackUrl: string } }",
    order: "{ id: number }",
    orders: `${GROUPS}.OrdersImplementation`,
    pet: PET,
    pets: `${GROUPS}.PetsImplementation`,
    petSold: `import("./generated/generated.js").PetSold`,
    respond: `Parameters<import("./generated/generated.js").AddPet>[1]`,
    secret: "string",
    security: `${GROUPS}.Security`,
    senders: `ReturnType<typeof import("./api/senders/index.js").createSenders>`,
    shipment: "{ carrier: string }",
    show: "(value: unknown) => void",
    signal: "AbortSignal",
    store: `{
      find(id: number): Promise<${PET} | undefined>
      remove(id: number, by: number): Promise<void>
      changes(): AsyncIterable<${PET}>
    }`,
    subscriberHosts: "Set<string>",
    subscription: "{ url: string }",
    token: "string",
    users: "{ byToken(token: string): Promise<{ id: number; scopes: string[] } | undefined> }",
  }),
}

function declared(types: Record<string, string>) {
  return Object.fromEntries(
    Object.entries(types).map(([name, type]) => [name, `declare const ${name}: ${type}`]),
  )
}
