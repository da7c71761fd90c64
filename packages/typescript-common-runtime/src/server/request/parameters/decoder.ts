import type { Exchange } from "../../exchange.ts"

/** Gives the parameters of one place, typed but not yet validated. */
export type Decoder = (exchange: Exchange, pathValues: readonly string[]) => unknown
