import {
  type Api,
  activeTrace,
  type CheckedReply,
  createDispatcher,
  warnOfUnknownOptions,
  withDispatcher,
} from "@routewright/typescript-common-runtime/server"
import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from "fastify"
import { FastifyRuntimeError } from "./errors.ts"
import { FastifyExchange, leaveBodiesUnread } from "./exchange.ts"
import { report } from "./problems.ts"
import { matchOf, registerRoutes } from "./routes.ts"
import { payloadOf } from "./send.ts"
import type { Hook, RouterOptions } from "./types.ts"

export type Router = FastifyPluginAsync

/** What a generated `createRouter` calls. */
export function buildRouter(api: Api, implementation: object, options: RouterOptions = {}): Router {
  warnOfUnknownOptions("createRouter", options)
  const dispatcher = createDispatcher(api, implementation, options, FastifyRuntimeError, { keepsJson: true })
  const router: Router = async function routewright(scope) {
    leaveBodiesUnread(scope)
    registerRoutes(scope, dispatcher, serve)
  }
  return withDispatcher(router, dispatcher)
}

/** Resolves to the payload, or to `reply`, which has Fastify wait for an answer that others send. */
function serve(request: FastifyRequest, reply: FastifyReply): Promise<unknown> {
  const match = matchOf(request)
  const { endpoint, middleware } = match.target
  activeTrace()?.setRoute(request.routeOptions.url ?? "")
  const recover = (error: unknown) => {
    if (!reply.sent) throw error
    report(error, request)
    return reply
  }
  const send = (outgoing: CheckedReply | undefined) => (outgoing ? payloadOf(outgoing, reply, report) : reply)
  const operation = () => endpoint.answer(match, new FastifyExchange(request, reply), send, recover)
  if (middleware.length === 0) return operation()
  return runAll(middleware, request, reply).then(() => (reply.sent ? reply : operation()), recover)
}

async function runAll(hooks: readonly Hook[], request: FastifyRequest, reply: FastifyReply): Promise<void> {
  for (const hook of hooks) if (!reply.sent) await run(hook, request, reply)
}

function run(hook: Hook, request: FastifyRequest, reply: FastifyReply): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const result = hook.call(request.server, request, reply, (error) =>
      error ? reject(error) : resolve(undefined),
    )
    if (typeof result === "object" && result !== null && "then" in result) resolve(result)
  })
}
