import { Module, type Project } from "../operations/module.ts"
import type { ServerTemplateOptions } from "../options.ts"
import type { Framework } from "./framework.ts"

/** A server's file in the making. */
export class ServerModule extends Module<ServerTemplateOptions> {
  readonly framework: Framework

  constructor(project: Project<ServerTemplateOptions>, name: string, framework: Framework) {
    super(project, name)
    this.framework = framework
  }

  /** A declaration's name, with the type parameter for the user's environment if the framework has one. */
  generic(name: string): string {
    const { environment } = this.framework
    return environment ? `${name}<E extends ${this.runtimeType(environment)} = ${environment}>` : name
  }

  /** A type with its arguments, and the environment's if the framework has one. */
  applied(name: string, ...args: readonly string[]): string {
    const all = this.framework.environment ? [...args, "E"] : args
    return all.length > 0 ? `${name}<${all.join(", ")}>` : name
  }

  /** The sentence that documents a router's factory. */
  summaryOf(served: string): string {
    return `Serves ${served}. Pass it to \`bootstrap\`, or mount it: \`${this.framework.mount("router")}\`.`
  }
}
