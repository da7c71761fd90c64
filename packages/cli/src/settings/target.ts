import path from "node:path"
import type { LoadOptions, SourceOptions } from "@routewright/core"
import { UsageError } from "../errors.ts"
import { type EditionSettings, editionSettings } from "./edition.ts"
import { BUILT_IN_TEMPLATES, SERVER_TEMPLATES, type Settings } from "./settings.ts"

/**
 * One source of settings, such as the flags or a config file, and the folder that its relative paths start
 * from.
 */
export interface Layer {
  readonly settings: Settings
  readonly folder: string
}

/** One thing to generate: its layers merged, its paths absolute, and its edition's defaults filled in. */
export interface Target
  extends Omit<Settings, "input" | "overlays" | "template" | keyof EditionSettings>,
    EditionSettings {
  readonly input: readonly string[]
  readonly overlays: readonly string[]
  readonly template: NonNullable<Settings["template"]>
  /** Where a template's path or package name is resolved from. */
  readonly templateFolder: string
  /** Where the modules of `typeMappings` are resolved from. */
  readonly codecFolder: string
}

/** Takes each setting from the first layer that has it. */
export function targetOf(layers: readonly Layer[]): Target {
  const entries = layers.toReversed().flatMap(({ settings }) => Object.entries(settings))
  const settings: Settings = Object.fromEntries(entries.filter(([, value]) => value !== undefined))
  const folderOf = (key: keyof Settings) =>
    layers.find((layer) => layer.settings[key] !== undefined)?.folder ?? process.cwd()
  const sourcesOf = (key: "input" | "overlays") =>
    [settings[key] ?? []].flat().map((it) => (isUrl(it) ? it : path.resolve(folderOf(key), it)))

  if (settings.input === undefined) {
    throw new UsageError(
      "No description is given. Set --input, or `input` in routewright.config.ts. See --help.",
    )
  }
  const { typeMappings: _, ...others } = settings
  return {
    ...others,
    ...editionSettings(settings),
    input: sourcesOf("input"),
    overlays: sourcesOf("overlays"),
    output: settings.output && path.resolve(folderOf("output"), settings.output),
    template: settings.template ?? "typescript-express",
    templateFolder: folderOf("template"),
    codecFolder: folderOf("typeMappings"),
  }
}

export function isServer({ template }: Target): boolean {
  return SERVER_TEMPLATES.some((name) => name === template)
}

export function isBuiltIn({ template }: Target): boolean {
  return BUILT_IN_TEMPLATES.some((name) => name === template)
}

export function isUrl(input: string): boolean {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(input)
}

export function sourceOptionsOf(target: Target): SourceOptions {
  return {
    inputType: target.inputType,
    remoteHeaders: target.remoteSpecRequestHeaders,
    allowRemoteRefs: target.allowRemoteRefs,
    overlays: target.overlays,
    transform: target.transform,
    service: target.service,
    apiVersion: target.apiVersion,
    edition: target.edition,
    reading: target.reading,
    mappedFormats: Object.keys(target.typeMappings ?? {}),
    xmlBodies: target.xmlBodies,
    withHints: true,
  }
}

export function loadOptionsOf(target: Target): LoadOptions {
  return {
    ...sourceOptionsOf(target),
    groupingStrategy: target.groupingStrategy,
    title: target.overrideSpecificationTitle,
    filter: target.filter,
    rename: target.rename,
    forServer: isServer(target),
    forClient:
      target.template === "typescript-fetch"
        ? { setsEnumExtensibility: target.enumExtensibility !== undefined }
        : undefined,
    // The Markdown reference documents the structure of XML bodies, even if generated code treats them as
    // text.
    xmlBodies: target.xmlBodies ?? (target.template === "markdown" ? "objects" : undefined),
    emitDescription: target.emitDescription,
  }
}
