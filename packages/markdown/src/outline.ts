// Plans the pages and anchors before any page is written, so that each can link to the others.
import type { Input, NamedSchema, Operation } from "@routewright/core"
import { claimFileNames, type FileNameOptions } from "@routewright/typescript-codegen"
import { anchorsOfPage } from "./markup.ts"

export const MODELS = { title: "Models", path: "models.md" } as const

export interface Outline {
  readonly input: Input
  readonly sections: readonly Section[]
  readonly modelAnchors: ReadonlyMap<NamedSchema, string>
}

/** A page of operations. */
export interface Section {
  readonly title: string
  readonly description: string | undefined
  readonly path: string
  /** The API sends these requests, and does not receive them. */
  readonly areWebhooks: boolean
  readonly entries: readonly Entry[]
}

export interface Entry {
  readonly operation: Operation
  readonly heading: string
  readonly anchor: string
}

export function planOutline(input: Input, options: FileNameOptions): Outline {
  const declared = new Map(input.tags?.map((tag) => [tag.name, tag.description]))
  const tags = [...new Set([...declared.keys(), ...input.operations.flatMap((it) => it.tags)])]
    .map((name) => ({ name, operations: input.operations.filter((it) => it.tags.includes(name)) }))
    .filter(({ operations }) => operations.length > 0)
  const untagged = input.operations.filter((it) => it.tags.length === 0)

  const sections = [
    ...[...claimFileNames(tags, options, "tag")]
      .sort(([a], [b]) => tags.indexOf(a) - tags.indexOf(b))
      .map(([{ name, operations }, file]) => ({
        ...sectionOf(name, `tags/${file}.md`, operations, false),
        description: declared.get(name),
      })),
    sectionOf(tags.length > 0 ? "Other operations" : "Operations", "operations.md", untagged, false),
    sectionOf("Webhooks", "webhooks.md", input.webhooks, true),
  ]

  const anchorFor = anchorsOfPage()
  anchorFor(MODELS.title)
  return {
    input,
    sections: sections.filter(({ entries }) => entries.length > 0),
    modelAnchors: new Map(input.schemas.map((schema) => [schema, anchorFor(schema.name)])),
  }
}

function sectionOf(
  title: string,
  path: string,
  operations: readonly Operation[],
  areWebhooks: boolean,
): Section {
  const anchorFor = anchorsOfPage()
  anchorFor(title)
  const entries = operations.map((operation) => {
    const heading = areWebhooks ? operation.path.slice(1) : `${operation.method} ${operation.path}`
    return { operation, heading, anchor: anchorFor(heading) }
  })
  return { title, description: undefined, path, areWebhooks, entries }
}
