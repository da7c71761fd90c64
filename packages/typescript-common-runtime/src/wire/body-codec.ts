/**
 * Reads and writes the bodies of one media type and schema. It does not validate them: the schema does that.
 */
export interface BodyCodec {
  /**
   * Gives JSON values, with a bigint for an integer beyond 2^53 that is mapped. Text that is not of its
   * declared type stays text. `charset` is that of the Content-Type. Throws a `MalformedBody`.
   */
  decode(body: Uint8Array | string, charset: string | undefined, limits: CodecLimits): unknown
  /** The text is to be sent as UTF-8. Throws a `MalformedBody` for a value that the format cannot hold. */
  encode(value: unknown): string
}

export interface CodecLimits {
  /** Levels of nesting. */
  readonly depth: number
  /** Nodes in one body. */
  readonly containers?: number | undefined
}

/** Its message completes a sentence about the value at `path`, and never quotes the value. */
export class MalformedBody extends Error {
  override readonly name = "MalformedBody"
  readonly path: readonly (string | number)[]

  constructor(message: string, path: readonly (string | number)[] = []) {
    super(message)
    this.path = path
  }
}

/** It holds more than the limits allow. */
export class OversizedBody extends MalformedBody {}
