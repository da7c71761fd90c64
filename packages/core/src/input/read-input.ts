import type { Reporter } from "../diagnostics/reporter.ts"
import type { Located } from "../location.ts"
import type { LoadOptions } from "../options.ts"
import { Idioms } from "../reading/idioms.ts"
import type { Description } from "../references/description.ts"
import { createSchemaReader } from "../schema/reader.ts"
import { entriesOf, extensionsOf, field, fieldsOf, isExtension, itemsOf, textOf } from "../values.ts"
import { checkOperationIds, checkRoutes, checkTags } from "./checks/conflicts.ts"
import { checkRouterErrors } from "./checks/router-errors.ts"
import type { Context } from "./context.ts"
import { hintAtClientChanges } from "./idioms/clients.ts"
import { JsonPatches } from "./idioms/json-patch.ts"
import { withPatchesAsMeant } from "./idioms/patches.ts"
import { settleRequestObjects } from "./idioms/request-objects.ts"
import { LinkReader } from "./messages/links.ts"
import type { Input, Operation, Tag } from "./model.ts"
import { OperationReader, withCallbacks } from "./operations.ts"
import { readPath } from "./paths.ts"
import { SecurityReader } from "./security.ts"
import { checkOwnServers, readServers } from "./servers.ts"

/** The options that decide what a description means, and what is said about it. */
export type ReadOptions = Pick<
  LoadOptions,
  "edition" | "reading" | "xmlBodies" | "mappedFormats" | "checksBase64" | "forServer" | "forClient"
>

/**
 * Reads the whole description, before filters and grouping. It also checks what the official schema cannot,
 * such as that operation ids are unique.
 */
export function readInput(description: Description, reporter: Reporter, options: ReadOptions = {}): Input {
  const { root } = description
  const idioms = new Idioms(options, reporter)
  const source = {
    description,
    reporter,
    idioms,
    mapped: new Set(options.mappedFormats),
    holdsXmlAsObjects: options.xmlBodies === "objects",
    checksBase64: options.checksBase64,
  }
  const context: Context = { ...source, schemas: createSchemaReader(source) }
  const security = new SecurityReader(context)
  const links = new LinkReader(context)
  const reader = new OperationReader(context, security, links)
  const operations = readPaths(reader, context)
  const webhooks = readWebhooks(reader, context)
  const schemas = context.schemas.finish()
  const servers = readServers(field(root, "servers"), reporter)

  const all = withCallbacks([...operations, ...webhooks])
  links.resolve(operations, all.slice(operations.length))
  checkOperationIds(all, reporter)
  if (options.forServer) checkRouterErrors(operations, reporter)
  if (options.forServer !== false) checkOwnServers(operations, servers, reporter)
  checkRoutes(operations, reporter)
  checkTags(root, reporter)
  settleRequestObjects(operations, idioms)
  const patches = new JsonPatches(idioms)
  const asMeant = (list: readonly Operation[]) => withPatchesAsMeant(list.map(patches.asMeant), idioms)
  const meant = { operations: asMeant(operations), webhooks: asMeant(webhooks) }
  if (options.forClient) hintAtClientChanges(operations, options.forClient, idioms)
  const info = fieldsOf(root.value.info)
  return {
    title: textOf(info.title) ?? "API",
    version: textOf(info.version) ?? "",
    description: textOf(info.description),
    servers,
    ...meant,
    groups: [],
    securitySchemes: security.schemes,
    schemas: [...schemas, ...patches.schemas],
    tags: itemsOf(field(root, "tags")).flatMap((it) => readTag(it) ?? []),
    extensions: extensionsOf(root.value),
    omitsNulls: idioms.areFollowed,
    rechecksRequests: idioms.isFollowed("broken-by-dropping"),
  }
}

function readTag({ value, location }: Located): Tag | undefined {
  const fields = fieldsOf(value)
  const name = textOf(fields.name)
  if (name === undefined) return undefined
  return { name, location, description: textOf(fields.description), extensions: extensionsOf(fields) }
}

/**
 * Paths with a query, such as `/search?q={text}`, are cut at the `?` and listed last. The first of two
 * operations on one route is served, so they cannot shadow a valid path.
 */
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

function readWebhooks(
  reader: OperationReader,
  { description: { root }, idioms, schemas }: Context,
): Operation[] {
  const read = ([name, item]: [string, Located]) =>
    reader.read(item, { path: name.startsWith("/") ? name : `/${name}` })
  const standard = new Map(entriesOf(field(root, "webhooks")))
  const webhooks = [...standard].flatMap(read)
  if (!idioms.areFollowed) return webhooks
  // Some descriptions list a webhook under both keys, to serve old and new tools.
  const others = entriesOf(field(root, "x-webhooks")).filter(([name]) => !standard.has(name))
  const added = schemas.forExtension(() => others.flatMap(read))
  return [...webhooks, ...added.map((it) => ({ ...it, fromExtension: true }))]
}
