import { i as Evaluation, s as Tag, u as Containment } from "./formats-UbdzHHFn.js";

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
interface HelperArguments<Schema> {
  allOf: [members: readonly Schema[]];
  anyOf: [branches: readonly Schema[]];
  oneOf: [branches: readonly Schema[]];
  not: [excluded: Schema];
  conditional: [condition: Schema, whenTrue: Schema, whenFalse?: Schema];
  tagged: [property: string, cases: readonly (readonly [Tag | readonly Tag[], Schema])[], fallback?: Schema];
  whenType: [schema: Schema];
  objectWith: readonly string[];
  withKeywords: [base: Schema, keywords: Keywords<Schema>];
  unevaluatedProperties: [schema: Schema, evaluated: readonly Evaluation<Schema>[], rest: Schema];
  unevaluatedItems: [schema: Schema, evaluated: readonly Evaluation<Schema>[], rest: Schema];
  enumOf: [values: readonly unknown[]];
  lazy: [schema: () => any];
}
type HelperName = keyof HelperArguments<unknown>;
export { HelperName as n, HelperArguments as t };