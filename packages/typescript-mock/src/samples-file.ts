import type { GeneratedFile, Json } from "@routewright/core"
import {
  block,
  literal,
  Module,
  member,
  type Project,
  propertyKey,
  type ServerTemplateOptions,
  statusKey,
} from "@routewright/typescript-codegen"
import { Missing, type SampleResponses, type Samples } from "@routewright/typescript-mock-runtime/server"

/** A value that `samples.ts` exports, as a function that gives a fresh copy. */
export interface NamedSample {
  readonly name: string
  readonly value: unknown
}

/** A repeated body is given a name only if its source is longer than this. */
const LONG_SOURCE = 80

/** `samples.ts`. A body that is a model's sample, or that several operations have, is written once. */
export async function samplesFile(
  project: Project<ServerTemplateOptions>,
  { operations, ...places }: Samples,
  named: readonly NamedSample[],
): Promise<GeneratedFile> {
  const module = new Module(project, "samples")
  const all = Object.entries(operations).map(([key, responses]) => [key, responses()] as const)
  const sourceOf = await createWriter(module, [named, all])

  const declarations = named.map(({ name, value }) => ({
    name,
    source: sourceOf(value),
    modifier: "export ",
  }))
  const names = new Map(declarations.toReversed().map((it) => [it.source, it.name]))
  const bodies = all.flatMap(([, responses]) => bodiesOf(responses))
  const sources = new Map(bodies.map((body) => [body, sourceOf(body)]))
  const seen = new Set<string>()
  for (const source of sources.values()) {
    if (seen.has(source) && !names.has(source) && source.length > LONG_SOURCE) {
      const name = `shared${declarations.length - named.length + 1}`
      declarations.push({ name, source, modifier: "" })
      names.set(source, name)
    }
    seen.add(source)
  }
  const mention = (value: unknown) => {
    const source = sources.get(value) ?? ""
    return source.length > LONG_SOURCE && names.has(source) ? `${names.get(source)}()` : undefined
  }

  const members = all.map(([key, responses]) => {
    const byStatus = Object.entries(responses).map(
      ([status, it]) => `${statusKey(status)}: ${sourceOf(it, mention)}`,
    )
    return member(key, `() => (${block(byStatus)})`)
  })
  const whole = block([
    ...Object.entries(places).map(([key, value]) => member(key, value !== undefined && sourceOf(value))),
    member("operations", block(members)),
  ])
  return module.toFile([
    `export const samples: ${module.runtimeType("Samples")} = ${whole}`,
    ...declarations.map(
      ({ name, source, modifier }) => `${modifier}function ${name}(): unknown { return ${source} }`,
    ),
  ])
}

function bodiesOf(responses: SampleResponses): unknown[] {
  const contents = Object.values(responses).flatMap((it) => Object.values(it.content ?? {}))
  return contents.flatMap(({ body, examples = {} }) => [body, ...Object.values(examples)])
}

/** Gives a value as source text. `mention` may give a name for a part of it. */
type Writer = (value: unknown, mention?: (part: unknown) => string | undefined) => string

/** A Blob can only be read asynchronously, so those of `values` are read beforehand. */
async function createWriter(module: Module<ServerTemplateOptions>, values: unknown): Promise<Writer> {
  const encoded = new Map<Blob, string>()
  for (const blob of blobsIn(values))
    encoded.set(blob, Buffer.from(await blob.arrayBuffer()).toString("base64"))

  return function sourceOf(value, mention): string {
    const name = mention?.(value)
    if (name !== undefined) return name
    if (typeof value !== "object" || value === null) return literal(value as Json)
    if (value instanceof Missing) return `new ${module.runtimeValue("Missing")}(${literal(value.reason)})`
    if (value instanceof Blob) {
      const parts = [encoded.get(value) ?? "", ...(value instanceof File ? [value.name] : [])]
      return `${module.runtimeValue("fromBase64")}(${parts.map(literal).join(", ")})`
    }
    if (Array.isArray(value)) return `[${value.map((it) => sourceOf(it, mention)).join(", ")}]`
    return `{${Object.entries(value)
      .map(([key, it]) => `${propertyKey(key)}: ${sourceOf(it, mention)}`)
      .join(", ")}}`
  }
}

function blobsIn(value: unknown): Blob[] {
  if (value instanceof Blob) return [value]
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(blobsIn) : []
}
