import type { Parser, Pass, Walk } from "../contract.ts"
import type { Job } from "./job.ts"
import type { Compilation } from "./part.ts"
import { canCompile, Source } from "./source.ts"

/** Stands for Infinity, since V8 keeps a small integer in the object itself. */
export const VAST = 1_000_000_000

/**
 * A schema is compiled once its table has done this much work, counted in properties and items. V8 spends tens
 * of milliseconds on optimizing a compiled function, which then saves nanoseconds a property.
 */
export const BUSY = 1_000_000

/** Walking a part or copying an object costs about as much as this many parts that a table settles. */
export const COSTLY = 50

/**
 * Makes a table when a value first reaches the schema, and changes to compiled code when it is busy. The pass
 * holds its table itself: a large reply reaches hundreds of schemas, and each object on the way to a table has to
 * be fetched from memory.
 */
export abstract class SchemaPass implements Pass {
  parse: Parser
  #left = BUSY
  protected readonly job: Job

  constructor(job: Job) {
    this.parse = job.mode.engine === "compiled" ? this.#compileAndParse : this.#tabulateAndParse
    this.job = job
  }

  /** Notes work that the table has done: one for each property or item, or `COSTLY`. */
  count(work: number): void {
    // Both are read each time. On a read that it has never seen, V8 discards the optimized loop around this call,
    // and Node 20 may then leave that loop three times slower for good.
    const usual = this.parse
    const whenBusy = this.#compileAndParse
    this.#left -= work
    this.parse = this.#left < 0 ? whenBusy : usual
  }

  /** Makes the table, and gives the method that reads it. */
  protected abstract tabulate(): Parser
  protected abstract compile(compilation: Compilation): Parser

  #tabulateAndParse(value: unknown, walk: Walk): unknown {
    this.parse = this.tabulate()
    return this.parse(value, walk)
  }

  #compileAndParse(value: unknown, walk: Walk): unknown {
    this.#left = VAST
    if (this.job.mode.engine === "table" || !canCompile()) return this.#tabulateAndParse(value, walk)
    this.parse = this.compile({ ...this.job, source: new Source() })
    return this.parse(value, walk)
  }
}
