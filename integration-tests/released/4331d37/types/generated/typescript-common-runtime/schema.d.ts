import { a as Verdict, i as Shape, n as Problem, r as SchemaLibrary, t as Alternative } from "./library-6nG6yH_i.js";
import { _ as Run, a as UnevaluatedRule, c as TaggedRule, d as Collector, f as Property, g as typeOf, h as Rule, l as ArrayRule, m as Kind, o as mapEvaluation, p as Structure, r as isFormat, t as FORMATS } from "./formats-UbdzHHFn.js";

declare class LazyRule extends Rule {
  constructor(make: () => Rule);
  get target(): Rule;
  check(value: unknown, run: Run): boolean;
  override collect(collector: Collector): void;
  override output(value: unknown, run: Run): unknown;
  protected findKinds(): readonly Kind[];
  protected findShape(): Shape;
}
type ScalarType = "null" | "boolean" | "number" | "integer" | "string" | "binary" | "any";
type Constraint = (value: unknown) => string | undefined;
declare abstract class Leaf extends Rule {
  override readonly isFlat: boolean;
  override output(value: unknown): unknown;
}
declare class ScalarRule extends Leaf {
  constructor(type: ScalarType, constraint?: Constraint);
  check(value: unknown, run: Run): boolean;
  protected findKinds(): Kind[];
  protected findShape(accepts: (value: unknown) => boolean): Shape;
}
declare class EnumRule extends Leaf {
  readonly values: readonly unknown[];
  constructor(values: readonly unknown[]);
  check(value: unknown, run: Run): boolean;
  protected findKinds(): Kind[];
  protected findShape(accepts: (value: unknown) => boolean): Shape;
}
declare const ANY: Rule;
declare const NEVER: Rule;
declare class IntersectionRule extends Rule {
  constructor(members: readonly Rule[]);
  check(value: unknown, run: Run): boolean;
  override collect(collector: Collector): void;
  protected findKinds(): readonly Kind[];
  protected findShape(accepts: (value: unknown) => boolean): Shape;
}
declare abstract class UntypedRule extends Rule {
  protected findKinds(): Kind[];
}
declare class NotRule extends UntypedRule {
  constructor(excluded: Rule);
  check(value: unknown, run: Run): boolean;
  protected findShape(): Shape;
}
declare class ConditionalRule extends UntypedRule {
  constructor(condition: Rule, whenTrue: Rule, whenFalse: Rule);
  check(value: unknown, run: Run): boolean;
  override collect(collector: Collector): void;
  protected findShape(): Shape;
}
interface ObjectKeywords {
  readonly properties: ReadonlyMap<string, Property>;
  readonly required?: readonly string[] | undefined;
  readonly patternProperties?: readonly (readonly [RegExp, Rule])[] | undefined;
  readonly additionalProperties?: Rule | undefined;
  readonly propertyNames?: Rule | undefined;
  readonly minProperties?: number | undefined;
  readonly maxProperties?: number | undefined;
  readonly dependentRequired?: readonly (readonly [string, readonly string[]])[] | undefined;
}
declare class ObjectRule extends Rule implements Structure {
  readonly keywords: ObjectKeywords;
  readonly properties: ReadonlyMap<string, Property>;
  readonly required: readonly string[];
  constructor(keywords: ObjectKeywords);
  check(value: unknown, run: Run): boolean;
  rulesAt(key: string | number): readonly Rule[];
  override collect(collector: Collector): void;
  override output(value: unknown, run: Run): unknown;
  protected findKinds(): Kind[];
  protected findShape(accepts: (value: unknown) => boolean): Shape;
}
declare class UnionRule extends Rule {
  constructor(branches: readonly Rule[], isExclusive?: boolean);
  check(value: unknown, run: Run): boolean;
  override collect(collector: Collector): void;
  override output(value: unknown, run: Run): unknown;
  protected findKinds(): Kind[];
  protected findShape(): Shape;
}
declare function fingerprint(value: unknown): string;
declare function countCodePoints(text: string): number;
declare function isMultipleOf(value: number, divisor: number): boolean;
export { ANY, Alternative, ArrayRule, ConditionalRule, EnumRule, FORMATS, IntersectionRule, LazyRule, NEVER, NotRule, ObjectRule, Problem, type Property, type Rule, Run, ScalarRule, SchemaLibrary, Shape, TaggedRule, UnevaluatedRule, UnionRule, Verdict, countCodePoints, fingerprint, isFormat, isMultipleOf, mapEvaluation, typeOf };