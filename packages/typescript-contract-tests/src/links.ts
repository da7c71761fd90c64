import { type Input, type Link, type Operation, parameterParts } from "@routewright/core"
import type { Request } from "@routewright/typescript-contract-tests-runtime/tests"

/** A link of a successful response, with both of its ends. */
export interface Connection {
  readonly name: string
  readonly source: Operation
  readonly status: string
  readonly target: Operation
  readonly gives: Request
}

export function connectionsIn({ operations }: Input): Connection[] {
  return operations.flatMap((source) =>
    source.responses
      .filter(({ status }) => /^([23]|default)/.test(status))
      .flatMap(({ status, links = [] }) =>
        links.flatMap((link) => {
          const target = operations.find(
            (it) => it.method === link.target.method && it.path === link.target.path,
          )
          return target ? { name: link.name, source, status, target, gives: givenBy(link, target) } : []
        }),
      ),
  )
}

function givenBy({ parameters, body }: Link, target: Operation): Request {
  const parts = parameterParts(target).flatMap(([part, declared]) => {
    const given = parameters.filter((it) => declared.some((parameter) => parameter.in === it.in))
    return given.length > 0 ? [[part, Object.fromEntries(given.map((it) => [it.name, it.value]))]] : []
  })
  return { ...Object.fromEntries(parts), body }
}

/**
 * The link that provides an operation's path parameters. A link from a POST to `/pets/{id}` serves every
 * operation on that path and below it.
 */
export function creatorOf(operation: Operation, connections: readonly Connection[]): Connection | undefined {
  const [best] = connections
    .filter(({ source, gives }) => source.method === "POST" && source !== operation && gives.params)
    .filter(({ target }) => `${operation.path}/`.startsWith(`${target.path}/`))
    .toSorted((a, b) => b.target.path.length - a.target.path.length)
  return best && { ...best, gives: { params: best.gives.params ?? {} } }
}
