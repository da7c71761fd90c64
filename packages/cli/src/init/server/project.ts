import type { Input } from "@routewright/core"
import { literal, type TypeScriptOptions } from "@routewright/typescript-codegen"
import type { Generated } from "../../pipeline.ts"
import { importOf } from "../scaffold.ts"

/** The names and the module of the generated router that the app mounts. */
interface MountedRouter {
  readonly factory: string
  readonly implementation: string
  readonly module: string
}

/** Where the files of a new server find what they import. Each method gives a specifier, in quotes. */
export class ServerProject {
  readonly input: Input
  readonly options: TypeScriptOptions
  /** The generated module that exports the app. */
  readonly entry: string
  /** The generated module that declares `Principals`. */
  readonly shared: string
  readonly router: MountedRouter
  readonly #template: string
  readonly #output: string

  constructor(template: string, output: string, { input, options, files }: Generated) {
    this.input = input
    this.options = options
    this.#template = template
    this.#output = output
    const isGrouped = input.groups.length > 0
    this.entry = isGrouped ? "index" : "generated"
    this.shared = isGrouped ? "api" : "generated"
    // Those of `x-webhooks` have a file of their own.
    const ofWebhooks = files.some(({ path }) => path === "webhooks.ts") ? "webhooks" : this.entry
    this.router =
      input.operations.length === 0 && input.webhooks.length > 0
        ? { factory: "createWebhooksRouter", implementation: "WebhooksImplementation", module: ofWebhooks }
        : { factory: "createRouter", implementation: "Implementation", module: this.entry }
  }

  runtime(subpath: string): string {
    return literal(`${this.options.runtimePrefix}${this.#template}-runtime/${subpath}`)
  }

  generated(module: string, from = "src"): string {
    return importOf(`${this.#output}/${module}`, this.options, from)
  }

  /** A module in `src`. */
  own(module: string): string {
    return importOf(`src/${module}`, this.options)
  }
}
