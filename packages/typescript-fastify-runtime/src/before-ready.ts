import type { FastifyInstance } from "fastify"

/** Runs `register` on the first call of `app.ready`, which `listen` and `inject` make too. `onReady` is too late for routes. */
export function beforeReady(app: FastifyInstance, register: () => void): void {
  const { ready } = app
  let waiting: (() => void)[] | undefined = []
  app.ready = function (this: FastifyInstance, ...args: unknown[]) {
    const proceed = () => Reflect.apply(ready, this, args)
    const earlier = waiting
    if (earlier === undefined) return proceed()
    // A plugin's own call has to wait. It would let the app finish loading before the routes are in.
    if (this !== app) return new Promise((resolve) => earlier.push(() => resolve(proceed())))
    waiting = undefined
    register()
    for (const resume of earlier) resume()
    return proceed()
  } as FastifyInstance["ready"]
}
