import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join, relative } from "node:path"
import { onTestFinished } from "vitest"
import type { Diagnostic } from "./diagnostics/diagnostic.ts"
import { formatDiagnostics } from "./diagnostics/format.ts"
import type { Input } from "./input/model.ts"
import { type LoadResult, loadInput } from "./load-input.ts"
import type { LoadOptions } from "./options.ts"
import { createJudge } from "./rules/judge.ts"
import { dereference } from "./schema/analysis.ts"
import type { Schema } from "./schema/model.ts"

/** Contents by path. Whatever is not text or bytes is written as JSON. */
export type Files = Readonly<Record<string, unknown>>

export interface Loaded extends LoadResult {
  /** Each error and warning as `file:line:column severity code`. */
  readonly found: string[]
  readonly codes: string[]
  /** The codes of the hints. */
  readonly hints: string[]
  readonly folder: string
}

/** Writes files into a folder that lasts as long as the test. */
export function writeFiles(files: Files): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "routewright-")))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    const isRaw = typeof content === "string" || content instanceof Buffer
    writeFileSync(join(folder, path), isRaw ? content : JSON.stringify(content, null, 2))
  }
  return folder
}

/** Loads `sources`, by default the first of the files. */
export async function loadFiles(
  files: Files,
  options: LoadOptions & { sources?: string[] } = {},
): Promise<Loaded> {
  const folder = writeFiles(files)
  const result = await loadInput(options.sources ?? Object.keys(files).slice(0, 1), {
    withHints: true,
    ...options,
    cwd: folder,
  })
  const faults = result.diagnostics.filter(isFault)
  const hints = result.diagnostics.filter((it) => !isFault(it)).map(({ code }) => code)
  const found = faults.map(({ file, line, column, severity, code }) => {
    const place = [relative(folder, file).replaceAll("\\", "/"), line, column].filter(Boolean).join(":")
    return `${place} ${severity} ${code}`
  })
  return { ...result, found, codes: faults.map(({ code }) => code), hints, folder }
}

function isFault({ severity }: Diagnostic): boolean {
  return severity !== "hint"
}

/** The input of a description that has to be faultless. */
export function clean({ input, diagnostics }: LoadResult): Input {
  if (!input || diagnostics.some(isFault)) throw new Error(formatDiagnostics(diagnostics, { verbose: true }))
  return input
}

export function api(fields: object, openapi = "3.1.0"): object {
  return { openapi, info: { title: "Notes", version: "1" }, paths: {}, ...fields }
}

export function operation(fields: object = {}): object {
  return { responses: { 204: { description: "Done" } }, ...fields }
}

/** A schema in a few words, such as `{ id: number, next: Note }`. A reference is followed at the top only. */
export function sketch(schema: Schema | undefined, top = true): string {
  const it = schema && top ? dereference(schema) : schema
  const inner = (child: Schema | undefined) => sketch(child, false)
  if (it?.kind === "ref") return it.target.name
  if (it?.kind === "array") return `${inner(it.items)}[]`
  if (it?.kind === "union") return it.branches.map(inner).join(" | ")
  if (it?.kind === "tagged") return it.cases.map((one) => `${one.tags}: ${inner(one.schema)}`).join(" | ")
  if (it?.kind !== "object") return it?.kind ?? "none"
  return `{ ${[...it.properties].map(([key, child]) => `${key}: ${inner(child)}`).join(", ")} }`
}

/** The sketch of each named schema. */
export function sketches(input: Input | undefined): Record<string, string> {
  return Object.fromEntries(input?.schemas.map(({ name, schema }) => [name, sketch(schema)]) ?? [])
}

export function ref(name: string): object {
  return { $ref: `#/components/schemas/${name}` }
}

export interface Judged extends Loaded {
  readonly schema: Schema
  /** Those of the values that the schema admits. */
  admitted(...values: unknown[]): unknown[]
}

/** Loads a schema as the component `Subject`, beside `others`. */
export async function loadSchema(
  subject: unknown,
  { others, version, ...options }: LoadOptions & { others?: object; version?: string } = {},
): Promise<Judged> {
  const components = { schemas: { Subject: subject, ...others } }
  const loaded = await loadFiles({ "api.json": api({ components }, version) }, options)
  const schema = loaded.input?.schemas[0]?.schema
  if (!schema) throw new Error(formatDiagnostics(loaded.diagnostics))
  const admits = createJudge()
  return { ...loaded, schema, admitted: (...values) => values.filter((value) => admits(schema, value)) }
}
