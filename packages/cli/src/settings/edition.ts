import type { Edition } from "@routewright/core"
import type { TypeScriptOptions } from "@routewright/typescript-codegen"
import type { Settings, TypeMapping } from "./settings.ts"

/** How a client is written. An edition alone sets these. */
export type ClientChoices = Pick<
  TypeScriptOptions,
  "closesSentEnums" | "prefersPlainJson" | "omitsUnusedSchemas"
>

/** The settings that an edition has a say in, once it has had it. */
export interface EditionSettings extends Pick<Settings, "reading" | "xmlBodies"> {
  readonly typeMappings?: Readonly<Record<string, TypeMapping>> | undefined
  readonly client?: ClientChoices | undefined
}

/** A released edition never changes. The idioms that each one follows are listed in core's `idioms.ts`. */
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
