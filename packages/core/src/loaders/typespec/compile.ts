import { existsSync, statSync } from "node:fs"
import { join } from "node:path"
import type { DiagnosticTarget, Program, Service, Diagnostic as TypeSpecDiagnostic } from "@typespec/compiler"
import type { Collector } from "../../diagnostics/collector.ts"
import type { Place } from "../../diagnostics/diagnostic.ts"
import { SourceText } from "../../diagnostics/source-text.ts"
import { keysOf } from "../../location.ts"
import type { SourceOptions } from "../../options.ts"
import type { Fields } from "../../values.ts"
import { keepAuthorization } from "../authorization.ts"
import { LoadError, type SourceDocument } from "../document.ts"
import { readLocal } from "../read/local.ts"
import { fileOf, isRemote } from "../uris.ts"
import { choose } from "./choose.ts"
import { emitterOptionsFor } from "./config.ts"
import { markFixedQueries, restoreFixedQueries } from "./fixed-queries.ts"
import { loosenFormats } from "./formats.ts"
import { markParts, restoreParts } from "./parts.ts"
import { markRoutes, restoreRoutes } from "./routes.ts"
import { loadToolchain, type Toolchain } from "./toolchain.ts"
import { markXml, restoreXml } from "./xml.ts"

/** Compiles a TypeSpec file or project in memory. Undefined where it has errors, which are reported. */
export async function compileTypeSpec(
  uri: string,
  options: SourceOptions,
  files: Set<string>,
  collector: Collector,
): Promise<SourceDocument | undefined> {
  const file = entryFileOf(uri)
  files.add(file)
  // Reading it first gives our own error message if it is missing or unreadable.
  readLocal(file)
  const toolchain = await loadToolchain(file, files)
  const placeOf = createPlacer(toolchain, file)
  const report = ({ severity, code, message, target }: TypeSpecDiagnostic) =>
    collector.add({
      severity,
      code: `typespec/${code.replace("@typespec/", "")}`,
      message: message.trim(),
      ...placeOf(target),
    })

  const emitterOptions = await emitterOptionsFor(file, options, toolchain, files, collector)
  const { program, services, isRestored } = await emit(toolchain, file, emitterOptions)
  // If an import is missing, report only that: every name from it would be an error too.
  const missingImports = program.diagnostics.filter(
    ({ code }) => code === "import-not-found" || code === "file-not-found",
  )
  for (const diagnostic of missingImports.length > 0 ? missingImports : program.diagnostics)
    if (!isRestored(diagnostic)) report(diagnostic)
  const chosen = collector.failed ? undefined : choose(services, options, toolchain, (it) => placeOf(it.type))
  for (const diagnostic of chosen?.diagnostics ?? []) if (!isRestored(diagnostic)) report(diagnostic)
  if (!chosen || collector.failed) return undefined

  const { document, service } = chosen
  // The emitter writes "(title)" for a service without one.
  const title = service.title ?? (service.type.name || "API")
  const info = document.info.title === "(title)" ? { ...document.info, title } : document.info
  // The emitted document shares objects, and has properties that are undefined.
  const value: Fields = JSON.parse(JSON.stringify({ ...document, info }))
  restoreXml(value)
  restoreParts(value)
  restoreFixedQueries(value)
  const emittedPaths = restoreRoutes(value)
  keepAuthorization(value)
  loosenFormats(value)
  return {
    uri,
    value,
    numeralAt: () => undefined,
    placeOf: (pointer) => placeOf(declarationAt(keysOf(pointer), emittedPaths, service, program, toolchain)),
  }
}

function entryFileOf(uri: string): string {
  if (isRemote(uri)) {
    const advice = "Download the project, or use the OpenAPI description that it emits."
    throw new LoadError({
      code: "remote-typespec",
      message: "TypeSpec can run code, so it is read from local files only.",
      advice,
    })
  }
  const path = fileOf(uri)
  return existsSync(path) && statSync(path).isDirectory() ? join(path, "main.tsp") : path
}

async function emit(toolchain: Toolchain, file: string, options: object) {
  const { compiler, http, emitter, host } = toolchain
  try {
    const program = await compiler.compile(host, file, { noEmit: true })
    if (program.hasError()) return { program, services: [], isRestored: () => false }
    const operations = http.getAllHttpServices(program)[0].flatMap((it) => it.operations)
    markFixedQueries(operations, program, toolchain)
    markParts(operations, program, toolchain)
    const restored = [markRoutes(operations, program, toolchain), markXml(operations, program, toolchain)]
    const services = await emitter.getOpenAPI3(program, { ...options, "openapi-versions": ["3.2.0"] })
    return { program, services, isRestored: (it: TypeSpecDiagnostic) => restored.some((test) => test(it)) }
  } catch (error) {
    const [reason] = String(error instanceof Error ? error.message : error).split("\n")
    throw new LoadError({ code: "typespec-failed", message: `The TypeSpec compiler failed: ${reason}` })
  }
}

function createPlacer(
  { compiler }: Toolchain,
  entry: string,
): (target: DiagnosticTarget | symbol | undefined) => Place {
  const sources = new Map<string, SourceText>()
  return (target) => {
    const found =
      typeof target === "object" ? compiler.getSourceLocation(target, { locateId: true }) : undefined
    if (!found || found.isSynthetic) return { file: entry }
    const { path, text } = found.file
    const source = sources.get(path) ?? new SourceText(join(path), text)
    sources.set(path, source)
    return source.placeOf({ start: found.pos, end: found.end })
  }
}

/** The operation, model or property that a place in the emitted document comes from. */
function declarationAt(
  keys: string[],
  emittedPaths: ReadonlyMap<string, string>,
  service: Service,
  program: Program,
  { compiler, http }: Toolchain,
): DiagnosticTarget | undefined {
  const [section, group, name, , property = ""] = keys
  if (section === "paths") {
    const [{ operations }] = http.getHttpService(program, service.type)
    const emitted = emittedPaths.get(`${name} ${group}`)
    return operations.find(({ path, verb }) => path === emitted && verb === name)?.operation
  }
  if (group !== "schemas" || name === undefined) return undefined
  const names = [`${compiler.getNamespaceFullName(service.type)}.${name}`, name].filter((it) =>
    /^\w[\w.]*$/.test(it),
  )
  const type = names.map((it) => program.resolveTypeReference(it)[0]).find(Boolean)
  return (type?.kind === "Model" && type.properties.get(property)) || type
}
