// Calls either server, which must be running.
import { createClient, serverUrl } from "./generated/client.js"

const client = createClient({
  baseUrl: serverUrl("http://127.0.0.1:{port}", { port: process.env.PORT }),
  security: { bearerAuth: "demo-token" },
  timeout: 10_000,
})

const created = await client.createTodo({ body: { title: "Water the plants", due: "2030-04-01" } })
if (created.status !== 201) throw new Error(created.body.title)
console.log(`Created ${created.headers.location}`)

const params = { id: created.body.id }
await client.attachFile({ params, body: { file: new File(["Ferns, basil"], "plants.txt") } })

const shown = await client.getTodo({ params })
if (shown.status === 200) console.log(`Attached ${shown.body.attachment?.name}`)

const open = await client.listTodos({ query: { done: false } })
if (open.status === 200) console.log(`${open.headers["x-total-count"]} to do`)

const refused = await client.createTodo({ body: { title: "" } })
if (refused.status !== 201) console.log(`${refused.status}: ${refused.body.detail}`)
