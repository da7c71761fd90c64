import type { Reporter } from "../diagnostics/reporter.ts"
import { type Located, within } from "../location.ts"
import { entriesOf, field, fieldsOf, itemsOf, textOf } from "../values.ts"
import type { Operation, Server, ServerVariable } from "./model.ts"
import { variablesOf } from "./paths.ts"

export function readServers(list: Located, reporter: Reporter): Server[] {
  return itemsOf(list).flatMap((node) => {
    const fields = fieldsOf(node.value)
    const url = textOf(fields.url)
    if (url === undefined) return []
    const variables = entriesOf(field(node, "variables")).map(([name, it]) =>
      readVariable(name, it, reporter),
    )
    for (const name of variablesOf(url)) {
      if (variables.some((it) => it.name === name)) continue
      const message = `The server's \`variables\` do not declare \`{${name}}\`.`
      reporter.invalid({
        code: "undeclared-server-variable",
        message,
        location: within(node.location, "url"),
      })
    }
    return { url, description: textOf(fields.description), variables, location: node.location }
  })
}

/**
 * Hints that a path's or an operation's own `servers` have no effect on the router, which has one base path.
 */
export function checkOwnServers(
  operations: readonly Operation[],
  shared: readonly Server[],
  reporter: Reporter,
): void {
  for (const { servers } of operations) {
    const other = servers.find(({ url }) => !shared.some((it) => it.url === url))
    if (!other?.location) continue
    reporter.hint({
      code: "ignored-servers",
      message: "The router ignores the `servers` of a path or an operation, and serves it beside all others.",
      advice: "To serve it elsewhere, generate it apart with `filter`. The client does follow them.",
      location: other.location,
      isGeneral: true,
    })
  }
}

function readVariable(name: string, node: Located, reporter: Reporter): ServerVariable {
  const fields = fieldsOf(node.value)
  const listed = itemsOf(field(node, "enum")).flatMap(({ value }) => textOf(value) ?? [])
  const fallback = textOf(fields.default) ?? listed[0] ?? ""
  if (listed.length > 0 && !listed.includes(fallback)) {
    const message = `The default \`${fallback}\` is not in this variable's \`enum\`.`
    reporter.invalid({
      code: "server-default-not-listed",
      message,
      location: within(node.location, "default"),
    })
    listed.push(fallback)
  }
  const values = listed.length > 0 ? listed : undefined
  return { name, default: fallback, values, description: textOf(fields.description) }
}

/** The first server's URL, with the defaults of its variables. */
export function defaultUrlOf([server]: readonly Server[]): string | undefined {
  return server?.url.replace(
    /\{([^{}]*)\}/g,
    (written, name) => server.variables.find((variable) => variable.name === name)?.default ?? written,
  )
}
