interface BodyCodec {
  decode(body: Uint8Array | string, charset: string | undefined, limits: CodecLimits): unknown;
  encode(value: unknown): string;
}
interface CodecLimits {
  readonly depth: number;
  readonly containers?: number | undefined;
}
declare class MalformedBody extends Error {
  override readonly name = "MalformedBody";
  readonly path: readonly (string | number)[];
  constructor(message: string, path?: readonly (string | number)[]);
}
declare class OversizedBody extends MalformedBody {}
export { OversizedBody as i, CodecLimits as n, MalformedBody as r, BodyCodec as t };