import type { Reporter } from "../diagnostics/reporter.ts"
import type { Description } from "../references/description.ts"
import { createSchemaReader } from "../schema/reader.ts"
import { entriesOf, field, fieldsOf, isExtension, textOf } from "../values.ts"
import { checkOperationIds, checkRoutes, checkTags } from "./conflicts.ts"
import type { Context, ReadOptions } from "./context.ts"
import type { Input, Operation } from "./model.ts"
import { OperationReader, withCallbacks } from "./operations.ts"
import { readPath } from "./paths.ts"
import { SecurityReader } from "./security.ts"
import { readServers } from "./servers.ts"

/** Reads the whole description, ungrouped, and checks the rules that no schema can state. */
export function readInput(description: Description, reporter: Reporter, options: ReadOptions = {}): Input {
  const { root } = description
  const context: Context = {
    description,
    reporter,
    options,
    schemas: createSchemaReader(description, reporter),
  }
  const security = new SecurityReader(context)
  const reader = new OperationReader(context, security)
  const operations = readPaths(reader, context)
  const webhooks = entriesOf(field(root, "webhooks")).flatMap(([name, item]) =>
    reader.read(item, { path: name.startsWith("/") ? name : `/${name}` }),
  )
  checkOperationIds(withCallbacks([...operations, ...webhooks]), reporter)
  checkRoutes(operations, reporter)
  checkTags(root, reporter)
  const info = fieldsOf(root.value.info)
  return {
    title: textOf(info.title) ?? "API",
    version: textOf(info.version) ?? "",
    description: textOf(info.description),
    servers: readServers(field(root, "servers"), reporter),
    operations,
    webhooks,
    groups: [],
    securitySchemes: security.schemes,
    schemas: context.schemas.finish(),
  }
}

/** Of two operations on one route the first is served, so those whose path had to be cut short go last. */
function readPaths(reader: OperationReader, { description, reporter }: Context): Operation[] {
  const whole: Operation[] = []
  const cut: Operation[] = []
  for (const [written, item] of entriesOf(field(description.root, "paths"))) {
    if (isExtension(written)) continue
    const template = readPath(written, item.location, reporter)
    const list = template.inQuery ? cut : whole
    list.push(...reader.read(item, template))
  }
  return [...whole, ...cut]
}
