// The sample replies of a mock. The generator makes them and this runtime serves them. Users commit generated
// code, so this format may only gain optional parts.
import { HttpError } from "@routewright/typescript-common-runtime/server"

export interface Samples {
  /** Operations are served under these paths, and at the root. */
  readonly basePaths: readonly string[]
  /** The URLs of the real API. Links to them in a reply are rewritten to the mock. */
  readonly servers: readonly string[]
  /** The key of the operation whose error shape is used if no operation matches, as for an unknown path. */
  readonly typicalOperation?: string | undefined
  /** By the key of their handlers. Each is called on the operation's first request. */
  readonly operations: Readonly<Record<string, () => SampleResponses>>
}

/** By code, range (`4XX`) or `default`. */
export type SampleResponses = Readonly<Record<string, SampleResponse>>

export interface SampleResponse {
  readonly headers?: Readonly<Record<string, unknown>>
  /** By media type or range. */
  readonly content?: Readonly<Record<string, SampleContent>>
  /** The request's `stream` property or query parameter defaults to true. */
  readonly streamsByDefault?: boolean
}

/** A body is in its wire form, before any type mapping. That of an event stream is a list of whole events. */
export interface SampleContent {
  /** The media type to send for a range. */
  readonly contentType?: string
  readonly body: unknown
  /** Bodies by the name of their example. */
  readonly examples?: Readonly<Record<string, unknown>>
}

/** Stands for a value that could not be made. */
export class Missing {
  readonly reason: string

  constructor(reason: string) {
    this.reason = reason
  }
}

export function required(sample: unknown): unknown {
  if (sample instanceof Missing) throw new HttpError(500, sample.reason)
  return sample
}

/** Binary data as generated code writes it. With a name it is a `File`. */
export function fromBase64(base64: string, name?: string): Blob {
  const bytes = Uint8Array.from(atob(base64), (it) => it.charCodeAt(0))
  return name === undefined ? new Blob([bytes]) : new File([bytes], name)
}
