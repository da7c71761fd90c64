import type { GeneratedFile, Input } from "@routewright/core"
import type { TemplateTraits } from "../models/files/scope.ts"
import { type ModelScope, Models } from "../models/models.ts"
import { type Names, settleNames } from "../names/settle-names.ts"
import type { CodeOptions, TypeScriptOptions } from "../options.ts"
import type { Draft } from "../syntax/format.ts"
import { Imports } from "../syntax/imports.ts"

/** What all files of one run share. */
export interface Project<Options extends CodeOptions = TypeScriptOptions> {
  readonly input: Input
  readonly options: Options
  readonly names: Names
  readonly models: Models
  /** The specifier of the runtime's main entry. */
  readonly runtime: string
}

/** `reserved` are the type names that the template itself declares or imports. */
export function createProject<Options extends CodeOptions>(
  input: Input,
  options: Options,
  traits: TemplateTraits,
  reserved: readonly string[],
): Project<Options> {
  const names = settleNames(input, options, reserved)
  const models = new Models(input, names, options, traits)
  return {
    input,
    options,
    names,
    models,
    runtime: `${options.runtimePrefix}${traits.runtime}/${traits.kind}`,
  }
}

/** A generated file in the making. Its methods add an import and return the imported name. */
export class Module<Options extends CodeOptions = TypeScriptOptions> {
  readonly project: Project<Options>
  readonly models: ModelScope
  readonly #name: string
  readonly #root: "." | ".."
  readonly #imports = new Imports()

  /** `name` is its path without an extension, at most one folder deep. */
  constructor(project: Project<Options>, name: string) {
    this.project = project
    this.#name = name
    this.#root = name.includes("/") ? ".." : "."
    this.models = project.models.scope(this.#imports, this.#root)
  }

  /** From the runtime's main entry, or else from a subpath such as `xml`. */
  runtimeType(name: string, subpath?: string): string {
    return this.#imports.type(this.#runtime(subpath), name)
  }

  runtimeValue(name: string, subpath?: string): string {
    return this.#imports.value(this.#runtime(subpath), name)
  }

  typeFrom(module: string, name: string): string {
    return module === this.#name ? name : this.#imports.type(this.specifierOf(module), name)
  }

  valueFrom(module: string, name: string): string {
    return module === this.#name ? name : this.#imports.value(this.specifierOf(module), name)
  }

  specifierOf(module: string): string {
    return `${this.#root}/${module}${this.project.options.importExtension}`
  }

  toFile(statements: readonly string[]): GeneratedFile {
    const body = statements.filter(Boolean).join("\n\n")
    return { path: `${this.#name}.ts`, content: `${this.#imports.render()}\n${body}\n` }
  }

  /** For a large file: with a generator, its start is formatted while the rest is written. */
  toDraft(statements: Iterable<string>): Draft {
    return { path: `${this.#name}.ts`, statements, imports: () => this.#imports.render() }
  }

  #runtime(subpath: string | undefined): string {
    const { runtime } = this.project
    return subpath ? runtime.replace(/[^/]+$/, subpath) : runtime
  }
}
