import type { Diagnostic, GeneratedFile, Input, LoadResult, Stage, Template } from "@routewright/core"
import type { TypeScriptOptions } from "@routewright/typescript-codegen"
import { distinct, fails, refusalOf } from "./diagnostics.ts"
import { UsageError } from "./errors.ts"
import { loadTargets } from "./loading.ts"
import { checkMappings } from "./mappings/check.ts"
import { mappingsSeenFrom } from "./mappings/modules.ts"
import { applyChanges } from "./output/apply.ts"
import { finishFiles } from "./output/finish.ts"
import { ignoredIn } from "./output/ignored.ts"
import { type OperationChanges, operationChanges } from "./output/operations.ts"
import { type Change, type Output, planChanges } from "./output/plan.ts"
import { uninterrupted } from "./output/uninterrupted.ts"
import { importStyleIn } from "./project.ts"
import { checkInstalledRuntimes } from "./runtime/installed.ts"
import { idleSettings } from "./settings/idle.ts"
import type { Target } from "./settings/target.ts"
import { loadTemplate } from "./templates/load.ts"

export interface RunOptions {
  readonly write: boolean
  /** Stands in for the output folder of a target that has none. */
  readonly cwd: string
  readonly onStage?: (stage: Stage | "generating" | "writing") => void
  /** Hears of each local file that the result depends on, also when the run fails. */
  readonly onSource?: (file: string) => void
}

export interface Generated {
  readonly input: Input
  readonly options: TypeScriptOptions
  readonly files: readonly GeneratedFile[]
}

export interface RunResult {
  /** One for each target. */
  readonly generated: readonly Generated[]
  readonly changes: readonly Change[]
  readonly operations: OperationChanges
  /** Warnings and hints. */
  readonly diagnostics: readonly Diagnostic[]
}

/** Generates every target before it writes any, so that a fault in one leaves all outputs as they were. */
export async function runTargets(targets: readonly Target[], run: RunOptions): Promise<RunResult> {
  const { onStage = () => {}, onSource = () => {} } = run
  if (run.write) requireOutputs(targets)

  const templates = new Map<Target, Template<TypeScriptOptions>>()
  for (const target of targets) templates.set(target, await loadTemplate(target, onSource))
  const results = await loadTargets(targets, onStage)
  const loaded = [...templates].map(([target, template]) => {
    const { input, diagnostics, files } = results.get(target) as LoadResult
    for (const file of files) onSource(file)
    return { target, template, input, diagnostics }
  })

  const diagnostics = distinct([...loaded.flatMap((it) => it.diagnostics), ...idleSettings(targets)])
  const sound = loaded.flatMap(({ input, ...rest }) =>
    input && !fails(rest.diagnostics, rest.target.strict) ? { input, ...rest } : [],
  )
  if (sound.length < loaded.length) throw refusalOf(diagnostics)
  checkMappings(sound)

  onStage("generating")
  // Side by side, so that one target's code is written while the formatter's threads work on another's.
  const generated = await Promise.all(
    sound.map(async ({ target, template, input }) => {
      const options = await templateOptionsFor(target, template.name, run.cwd, onSource)
      const files = finishFiles(await template.generate(input, options), template.name)
      if (target.output !== undefined) checkInstalledRuntimes(files, target.output)
      return { input, options, files, template: template.name, folder: target.output }
    }),
  )

  onStage("writing")
  const outputs: Output[] = []
  for (const { folder, ...rest } of generated) {
    if (folder !== undefined) outputs.push({ ...rest, folder, isIgnored: await ignoredIn(folder, onSource) })
  }
  const changes = planChanges(outputs)
  const operations = operationChanges(outputs, changes)
  const folders = outputs.map((output) => output.folder)
  if (run.write) await uninterrupted(() => applyChanges(changes, folders))
  return { generated, changes, operations, diagnostics }
}

export function requireOutputs(targets: readonly Target[]): void {
  if (targets.every((target) => target.output !== undefined)) return
  throw new UsageError("No output folder is given. Set --output, or `output` in routewright.config.ts.")
}

async function templateOptionsFor(
  target: Target,
  templateName: string,
  cwd: string,
  onSource: (file: string) => void,
): Promise<TypeScriptOptions> {
  const output = target.output ?? cwd
  const style = await importStyleIn(output, { templateName, isEsmProject: target.tsIsEsmProject, onSource })
  return {
    ...style,
    schemaBuilder:
      target.schemaBuilder === "joi"
        ? (await import("@routewright/schema-builder-joi")).joiBuilder
        : (await import("@routewright/schema-builder-zod")).zodBuilder,
    filenameConvention: target.filenameConvention ?? "kebab-case",
    serverImplementationMethod: target.tsServerImplementationMethod ?? "type",
    allowAny: target.tsAllowAny ?? false,
    enumExtensibility: target.enumExtensibility,
    enableRuntimeResponseValidation: target.enableRuntimeResponseValidation ?? false,
    extractInlineSchemas: target.extractInlineSchemas ?? false,
    unknownProperties: target.unknownProperties ?? "drop",
    lenientOneOf: target.lenientOneOf ?? false,
    typeMappings: target.typeMappings && mappingsSeenFrom(output, target, style.importExtension),
    splitModels: target.splitModels,
    emitDescription: target.emitDescription,
    emitQueries: target.emitQueries,
    emitSchemas: target.emitSchemas,
    senders: target.senders,
    ...target.client,
  }
}
