// Handlers as one object that returns plain replies, with middleware around them.
import type { Middleware } from "koa"
import { announce, listenOptions } from "../announce.js"
import { type Account, accountsByToken } from "../store.js"
import { bootstrap, createRouter, type Implementation } from "./generated/generated.js"

declare module "./generated/generated.js" {
  interface Principals {
    bearerAuth: Account
  }
}

const notFound = { status: 404, body: { title: "No such todo" } } as const

const implementation: Implementation = {
  listTodos({ query, security }) {
    const todos = security.bearerAuth.list(query.done)
    return { status: 200, headers: { "x-total-count": todos.length }, body: todos.slice(0, query.limit) }
  },

  createTodo({ body, security }) {
    const todo = security.bearerAuth.add(body)
    return { status: 201, headers: { location: `/todos/${todo.id}` }, body: todo }
  },

  getTodo({ params, security }) {
    const todo = security.bearerAuth.find(params.id)
    return todo ? { status: 200, body: todo } : notFound
  },

  attachFile({ params, body, security }) {
    return security.bearerAuth.attach(params.id, body.file) ? { status: 204 } : notFound
  },
}

const logRequests: Middleware = async (ctx, next) => {
  await next()
  console.log(`${ctx.method} ${ctx.path} ${ctx.status}`)
}

const router = createRouter(implementation, {
  security: { bearerAuth: ({ credential }) => accountsByToken.get(credential) },
})

const { address } = await bootstrap({ router, middleware: [logRequests], port: listenOptions })
announce(address)
