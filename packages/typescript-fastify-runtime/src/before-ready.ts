import type { FastifyInstance } from "fastify"

/** Runs `register` on the first call of `app.ready`, which `listen` and `inject` make too. `onReady` is too late for routes. */
export function beforeReady(app: FastifyInstance, register: () => void): void {
  let waiting: (() => void)[] | undefined = []
  wrapReady(app, (proceed) => {
    const earlier = waiting
    waiting = undefined
    if (earlier !== undefined) register()
    for (const resume of earlier ?? []) resume()
    return proceed()
  })
  // A plugin's call on its own instance has to wait. It would let the app finish loading before the routes are in.
  app.addHook("onRegister", (scope) =>
    wrapReady(scope, (proceed) =>
      waiting === undefined ? proceed() : new Promise((resolve) => waiting?.push(() => resolve(proceed()))),
    ),
  )
}

function wrapReady(instance: FastifyInstance, around: (proceed: () => unknown) => unknown): void {
  const { ready } = instance
  const wrapped = (...args: unknown[]) => around(() => Reflect.apply(ready, instance, args))
  instance.ready = wrapped as FastifyInstance["ready"]
}
