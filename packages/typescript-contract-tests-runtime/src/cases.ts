// The data that generated tests pass to the runtime. Users commit that code, so this format may only gain
// optional parts.
import type { Api as ClientApi } from "@routewright/typescript-fetch-runtime/client"

export interface Api extends ClientApi {
  /** By operation, the responses that require `Set-Cookie`. A client does not check that, as browsers hide it. */
  readonly setsCookies?: Readonly<Record<string, readonly string[]>>
}

type Values = Readonly<Record<string, unknown>>

/** A request, as the generated client takes one. */
export interface Request {
  readonly params?: Values
  readonly query?: Values
  readonly headers?: Values
  readonly cookies?: Values
  readonly contentType?: string
  readonly body?: unknown
}

/** By the names of operations. */
export type Suites = Readonly<Record<string, Suite>>

export interface Suite {
  /** The smallest valid request, which every case begins with. */
  readonly request?: Request
  /** A link from the operation that creates the resource in this one's path, which provides its id. */
  readonly createdBy?: Link
  readonly cases: readonly Case[]
}

/** A link of the description, seen from one of its ends. */
export interface Link {
  /** The operation at the other end, and its smallest valid request. */
  readonly operation: string
  readonly request: Request
  /** The status of the response that has the link: a code, a range or `default`. */
  readonly status: string
  /** Constants and runtime expressions, in the shape of a request. */
  readonly gives: Request
}

export type Case = { readonly name: string } & (
  | { readonly skip: string }
  | (Changes & { readonly expect: "a valid answer" })
  | (Changes & { readonly expect: "4xx"; readonly breaks?: string })
  | { readonly expect: "401 or 403"; readonly credentials?: "wrong" }
  | { readonly expect: "a link to work"; readonly link: Link }
)

export interface Changes {
  /** Replaces these parts of the suite's request. */
  readonly with?: Request
  /**
   * After that, the value at this path in the request is replaced by `value`, or removed if there is none.
   */
  readonly at?: readonly (string | number)[]
  readonly value?: unknown
}

/** Binary data of this many bytes. */
export function file(size: number, type = ""): File {
  return new File(["x".repeat(size)], "example.txt", { type })
}
