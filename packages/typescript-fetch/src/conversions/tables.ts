import { type GeneratedFile, type Schema, type Side, searchFor } from "@routewright/core"
import { Module } from "@routewright/typescript-codegen"
import type { ClientModule, ClientProject } from "../project.ts"
import { TablePlan } from "./plan.ts"
import { TABLES_MODULE, TableWriter, tableNameOf } from "./table-writer.ts"

/** The tables by which a client converts mapped values, and leaves `readOnly` ones out of requests. */
export class Tables {
  readonly #plan: TablePlan
  readonly #holdsCodec = searchFor((it) => typeof this.#plan.project.models.mappingOf(it) === "object")
  readonly #users = new Set<ClientModule>()

  constructor(project: ClientProject) {
    this.#plan = new TablePlan(project)
  }

  /** Whether a response with this schema is parsed so that no integer is rounded. */
  isExact(schema: Schema): boolean {
    return this.#plan.isExact(schema)
  }

  /** As source text for `module`. Undefined where nothing is converted. */
  of(module: ClientModule, schema: Schema, side: Side): string | undefined {
    const isExact = side === "response" && this.isExact(schema)
    if (side === "response" && !isExact && !module.project.models.holdsMapping(schema)) return undefined
    const table = new TableWriter(this.#plan, module, side, isExact).write(schema)
    if (table) this.#users.add(module)
    return table
  }

  holdsCodec(schema: Schema): boolean {
    return this.#holdsCodec(schema)
  }

  areUsedIn(module: ClientModule): boolean {
    return this.#users.has(module)
  }

  /** `conversions.ts`, with the named tables that `of` has mentioned. No file where there is none. */
  files(): GeneratedFile[] {
    const plan = this.#plan
    const module = new Module(plan.project, TABLES_MODULE)
    const declarations: string[] = []
    for (const side of ["response", "request"] as const) {
      // Writing one table can add others to the set.
      for (const named of plan.wanted[side]) {
        const table = new TableWriter(
          plan,
          module,
          side,
          side === "response" && plan.mayBeInExact(named),
        ).write(named.schema)
        const type = module.runtimeType("Table", "conversions")
        declarations.push(
          `export const ${tableNameOf(plan, named, side)}: ${type} = () => (${table ?? "{}"})`,
        )
      }
    }
    return declarations.length > 0 ? [module.toFile(declarations)] : []
  }
}
