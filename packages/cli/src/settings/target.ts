import path from "node:path"
import type { SourceOptions } from "@routewright/core"
import { UsageError } from "../errors.ts"
import type { Settings } from "./settings.ts"

/** Settings, and the folder that their relative paths start from. */
export interface Layer {
  readonly settings: Settings
  readonly folder: string
}

/** Settings whose paths no longer depend on where they were written. */
export interface Target extends Omit<Settings, "input" | "template"> {
  readonly input: readonly string[]
  readonly template: NonNullable<Settings["template"]>
  /** Where a template's path or package name is resolved from. */
  readonly templateFolder: string
}

/** Takes each setting from the first layer that has it. */
export function targetOf(layers: readonly Layer[]): Target {
  const entries = layers.toReversed().flatMap(({ settings }) => Object.entries(settings))
  const settings: Settings = Object.fromEntries(entries.filter(([, value]) => value !== undefined))
  const folderOf = (key: keyof Settings) =>
    layers.find((layer) => layer.settings[key] !== undefined)?.folder ?? process.cwd()

  if (settings.input === undefined) {
    throw new UsageError(
      "No description is given. Set --input, or `input` in routewright.config.ts. See --help.",
    )
  }
  return {
    ...settings,
    input: [settings.input].flat().map((it) => (isUrl(it) ? it : path.resolve(folderOf("input"), it))),
    output: settings.output && path.resolve(folderOf("output"), settings.output),
    template: settings.template ?? "typescript-express",
    templateFolder: folderOf("template"),
  }
}

export function isUrl(input: string): boolean {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(input)
}

export function sourceOptionsOf(target: Target): SourceOptions {
  const { inputType, remoteSpecRequestHeaders, allowRemoteRefs } = target
  return { inputType, remoteHeaders: remoteSpecRequestHeaders, allowRemoteRefs }
}
