// Handlers as plain functions, in the app that `bootstrap` makes.
import { announce, listenOptions } from "../announce.js"
import { type Account, accountsByToken } from "../store.js"
import {
  type AttachFile,
  bootstrap,
  type CreateTodo,
  createRouter,
  type GetTodo,
  type ListTodos,
} from "./generated/generated.js"

declare module "./generated/generated.js" {
  interface Principals {
    bearerAuth: Account
  }
}

const listTodos: ListTodos = ({ query, security }, respond) => {
  const todos = security.bearerAuth.list(query.done)
  return respond.with200().headers({ "x-total-count": todos.length }).body(todos.slice(0, query.limit))
}

const createTodo: CreateTodo = ({ body, security }, respond) => {
  const todo = security.bearerAuth.add(body)
  return respond
    .with201()
    .headers({ location: `/todos/${todo.id}` })
    .body(todo)
}

const getTodo: GetTodo = ({ params, security }, respond) => {
  const todo = security.bearerAuth.find(params.id)
  return todo ? respond.with200().body(todo) : respond.with404().body({ title: "No such todo" })
}

const attachFile: AttachFile = ({ params, body, security }, respond) => {
  const todo = security.bearerAuth.attach(params.id, body.file)
  return todo ? respond.with204() : respond.with404().body({ title: "No such todo" })
}

const router = createRouter(
  { listTodos, createTodo, getTodo, attachFile },
  { security: { bearerAuth: ({ credential }) => accountsByToken.get(credential) } },
)

const { address } = await bootstrap({ router, port: listenOptions })
announce(address)
