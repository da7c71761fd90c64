import type { IncomingMessage, ServerResponse } from "node:http"
import type { SchemaLibrary } from "../schema/library.ts"
import type { Schema } from "./descriptor.ts"
import type { Limits } from "./options.ts"

/** Where body parsers leave their results: Express's `req`, or Koa's `ctx.request`. */
export interface Parsed {
  readonly body?: unknown
  readonly file?: unknown
  readonly files?: unknown
}

/** One request, as an adapter hands it over. */
export interface Exchange {
  readonly req: IncomingMessage
  readonly res: ServerResponse
  readonly parsed: Parsed
  /** What handlers get after `input` and `respond`. Security handlers get the first. */
  readonly native: readonly unknown[]
}

/** What it takes to prepare an operation's readers and writers. */
export interface Tools {
  readonly library: SchemaLibrary<Schema>
  readonly limits: Limits
}
