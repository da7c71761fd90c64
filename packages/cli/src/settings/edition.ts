import type { Edition } from "@routewright/core"
import type { ClientTemplateOptions } from "@routewright/typescript-codegen"
import type { Settings, TypeMapping } from "./settings.ts"

/** Options of the client template that have no flag: only an edition sets them. */
export type ClientChoices = Pick<
  ClientTemplateOptions,
  "closesSentEnums" | "prefersPlainJson" | "omitsUnusedSchemas"
>

/** The settings for which an edition has defaults, with those defaults applied. */
export interface EditionSettings extends Pick<Settings, "reading" | "xmlBodies"> {
  readonly typeMappings?: Readonly<Record<string, TypeMapping>> | undefined
  readonly client?: ClientChoices | undefined
}

/**
 * The defaults of each edition; a released one never changes. Core's `idioms.ts` lists the idioms that each
 * follows.
 */
const EDITIONS: Readonly<Record<Edition, EditionSettings>> = {
  1: {},
  2: {
    reading: "intended",
    xmlBodies: "objects",
    typeMappings: { "date-time": "Date", int64: "bigint", uint64: "bigint" },
    client: { closesSentEnums: true, prefersPlainJson: true, omitsUnusedSchemas: true },
  },
}

/** A setting that is given wins over the edition's. Type mappings add to the edition's, key by key. */
export function editionSettings({
  edition = 1,
  reading,
  xmlBodies,
  typeMappings,
}: Settings): EditionSettings {
  const defaults = EDITIONS[edition]
  const mappings = Object.entries({ ...defaults.typeMappings, ...typeMappings }).flatMap(([key, mapping]) =>
    mapping === "off" ? [] : [[key, mapping] as const],
  )
  return {
    reading: reading ?? defaults.reading,
    xmlBodies: xmlBodies ?? defaults.xmlBodies,
    typeMappings: mappings.length > 0 ? Object.fromEntries(mappings) : undefined,
    client: defaults.client,
  }
}
