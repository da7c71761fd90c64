import type { Service } from "@typespec/compiler"
import type { OpenAPI3ServiceRecord } from "@typespec/openapi3"
import type { Place } from "../../diagnostics/diagnostic.ts"
import { didYouMean } from "../../diagnostics/suggest.ts"
import type { SourceOptions } from "../../options.ts"
import { LoadError } from "../document.ts"
import type { Toolchain } from "./toolchain.ts"

/** One version of one service. */
export type Emitted = Pick<
  Extract<OpenAPI3ServiceRecord, { versioned: false }>,
  "service" | "document" | "diagnostics"
>

/** The service and version that the options name; otherwise the only service, in its newest version. */
export function choose(
  records: readonly OpenAPI3ServiceRecord[],
  { service, apiVersion }: SourceOptions,
  { compiler }: Toolchain,
  placeOf: (service: Service) => Place,
): Emitted | undefined {
  const nameOf = (it: OpenAPI3ServiceRecord) => compiler.getNamespaceFullName(it.service.type)
  const names = records.map(nameOf)
  const exact = records.filter((it) => service === undefined || nameOf(it) === service)
  const [record, second] =
    exact.length > 0
      ? exact
      : records.filter((it) => [it.service.type.name, it.service.title].includes(service))
  if (second) {
    throw new LoadError({
      code: "several-services",
      message: "The program declares more than one `@service`.",
      advice: `Choose one with --service: ${names.join(", ")}.`,
      place: placeOf(second.service),
    })
  }
  if (!record && service !== undefined) throw unknown("service", service, names)
  if (!record || apiVersion === undefined) return record?.versioned ? record.versions.at(-1) : record

  const versions = record.versioned ? record.versions : []
  const chosen = versions.find(({ version }) => version === apiVersion)
  if (chosen) return chosen
  throw unknown(
    "version",
    apiVersion,
    versions.map(({ version }) => version),
  )
}

function unknown(what: "service" | "version", name: string, known: readonly string[]): LoadError {
  const choices = known.length > 0 ? `It has ${known.join(", ")}.` : `It declares no ${what}s.`
  return new LoadError({
    code: `unknown-${what}`,
    message: `The program has no ${what} \`${name}\`. ${choices}`,
    advice: didYouMean(name, known),
  })
}
