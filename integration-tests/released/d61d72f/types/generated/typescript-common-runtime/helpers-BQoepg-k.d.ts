import { _ as Containment, d as Lengths, f as NumberKeywords, i as Evaluation, l as Tag } from "./formats-4fYPnEGF.js";

interface Keywords<Schema> {
  readonly properties?: readonly (readonly [string, Schema])[];
  readonly required?: readonly string[];
  readonly patternProperties?: readonly (readonly [RegExp, Schema])[];
  readonly propertyNames?: Schema;
  readonly minProperties?: number;
  readonly maxProperties?: number;
  readonly dependentRequired?: readonly (readonly [string, readonly string[]])[];
  readonly prefixItems?: readonly Schema[];
  readonly uniqueItems?: boolean;
  readonly contains?: readonly Containment<Schema>[];
}
interface Codec<Decoded = unknown, Encoded = never> {
  decode(value: Encoded): Decoded;
  encode(value: never): unknown;
}
type IntegerKeywords = Omit<NumberKeywords, "integer" | "isBig">;
interface HelperArguments<Schema> {
  allOf: [members: readonly Schema[]];
  anyOf: [branches: readonly Schema[]];
  oneOf: [branches: readonly Schema[], names?: readonly (string | undefined)[]];
  not: [excluded: Schema];
  conditional: [condition: Schema, whenTrue: Schema, whenFalse?: Schema];
  tagged: [property: string, cases: readonly (readonly [Tag | readonly Tag[], Schema])[], fallback?: Schema];
  whenType: [schema: Schema];
  objectWith: readonly string[];
  withKeywords: [base: Schema, keywords: Keywords<Schema>];
  unevaluatedProperties: [schema: Schema, evaluated: readonly Evaluation<Schema>[], rest: Schema];
  unevaluatedItems: [schema: Schema, evaluated: readonly Evaluation<Schema>[], rest: Schema];
  enumOf: [values: readonly unknown[]];
  binary: [lengths?: Lengths];
  bigInteger: [keywords?: IntegerKeywords];
  int64: [keywords?: IntegerKeywords];
  asDate: [text: Schema];
  asBigInt: [text: Schema];
  withCodec: [schema: Schema, codec: Codec];
  lazy: [schema: () => any];
}
type HelperName = keyof HelperArguments<unknown>;
export { HelperName as n, Codec as r, HelperArguments as t };