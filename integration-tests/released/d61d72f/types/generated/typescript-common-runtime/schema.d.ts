import { a as Shape, i as SchemaLibrary, n as Mode, o as Verdict, r as Problem, t as Alternative } from "./library-DMhIHY1W.js";
import { A as Entries, C as Finding, D as Rule, E as Property, M as isEntries, N as typeOf, O as Structure, P as writeKey, S as Fault, T as Kind, a as UnevaluatedRule, b as Compiler, c as LazyRule, g as ArrayRule, h as stringRule, j as ValueType, k as Walk, m as numberRule, o as mapEvaluation, p as binaryRule, r as isFormat, s as DroppedRule, t as FORMATS, u as TaggedRule, v as BaseRule, w as Key, x as Complaint, y as Collector } from "./formats-4fYPnEGF.js";

type Matcher = (text: string) => boolean;
declare function matcherFor(pattern: RegExp): Matcher;
declare function whyUnbounded(pattern: RegExp): string | undefined;
type PatternNode = CharacterNode | LookNode | {
  readonly kind: "sequence";
  readonly parts: readonly PatternNode[];
} | {
  readonly kind: "choice";
  readonly options: readonly PatternNode[];
} | {
  readonly kind: "repeat";
  readonly body: PatternNode;
  readonly min: number;
  readonly max: number;
} | {
  readonly kind: "start" | "end";
} | {
  readonly kind: "opaque";
  readonly feature: string;
};
interface CharacterNode {
  readonly kind: "character";
  readonly source: string;
  admits(character: string): boolean;
}
interface LookNode {
  readonly kind: "look";
  readonly body: PatternNode;
  readonly isBehind: boolean;
  readonly isNegated: boolean;
}
declare function parsePattern(pattern: RegExp): PatternNode;
type ScalarType = "null" | "boolean" | "number" | "integer" | "bigint" | "string" | "binary" | "any";
type Constraint = (value: unknown) => Complaint | undefined;
interface Traits {
  readonly takesDays?: boolean | undefined;
  readonly minLength?: number | undefined;
  readonly maxLength?: number | undefined;
}
declare abstract class Leaf extends BaseRule {
  override readonly isLeaf: boolean;
  override parse(value: unknown, run: Walk): unknown;
  override output(value: unknown, run: Walk): unknown;
  override collect(collector: Collector): void;
  protected keeps(_value: bigint): boolean;
}
declare class ScalarRule extends Leaf {
  readonly type: ScalarType;
  readonly constraints: readonly Constraint[];
  constructor(type: ScalarType, constraints?: Constraint | readonly Constraint[], traits?: Traits);
  override get takesDays(): boolean;
  check(value: unknown, run: Walk): boolean;
  override isOversized(value: unknown): boolean;
  protected override keeps(): boolean;
  protected findKinds(): Kind[];
  protected findShape(accepts: (value: unknown) => boolean): Shape;
}
declare class EnumRule extends Leaf {
  readonly values: readonly unknown[];
  readonly scalars: ReadonlySet<unknown>;
  constructor(values: readonly unknown[]);
  check(value: unknown, run: Walk): boolean;
  protected override keeps(value: bigint): boolean;
  protected findKinds(): Kind[];
  protected findShape(accepts: (value: unknown) => boolean): Shape;
}
declare const ANY: Rule;
declare const NEVER: Rule;
declare class IntersectionRule extends BaseRule {
  readonly members: readonly Rule[];
  constructor(members: readonly Rule[]);
  protected override get delegates(): readonly Rule[];
  check(value: unknown, run: Walk): boolean;
  override collect(collector: Collector): void;
  override excludes(value: Entries): boolean;
  override isOversized(value: unknown): boolean;
  override omitsNullAt(key: string, run: Walk): boolean;
  protected findKinds(): readonly Kind[];
  protected findShape(accepts: (value: unknown) => boolean): Shape;
}
declare abstract class UntypedRule extends BaseRule {
  protected findKinds(): Kind[];
}
declare class NotRule extends UntypedRule {
  readonly excluded: Rule;
  constructor(excluded: Rule);
  check(value: unknown, run: Walk): boolean;
  protected findShape(): Shape;
}
declare class ConditionalRule extends UntypedRule {
  readonly condition: Rule;
  readonly whenTrue: Rule;
  readonly whenFalse: Rule;
  constructor(condition: Rule, whenTrue: Rule, whenFalse: Rule);
  protected override get delegates(): readonly Rule[];
  check(value: unknown, run: Walk): boolean;
  override collect(collector: Collector): void;
  override encode(value: unknown, key: Key, run: Walk): unknown;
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
declare class ObjectRule extends BaseRule implements Structure {
  readonly keywords: ObjectKeywords;
  readonly properties: ReadonlyMap<string, Property>;
  readonly defaults: readonly (readonly [string, Property])[];
  readonly required: readonly string[];
  constructor(keywords: ObjectKeywords);
  check(value: unknown, run: Walk): boolean;
  rulesAt(key: Key): readonly Rule[];
  override omitsNullAt(key: string, run: Walk): boolean;
  override excludes(value: Entries): boolean;
  override collect(collector: Collector): void;
  protected findKinds(): Kind[];
  protected findShape(accepts: (value: unknown) => boolean): Shape;
}
declare class UnionRule extends BaseRule {
  readonly branches: readonly Rule[];
  readonly isExclusive: boolean;
  constructor(branches: readonly Rule[], isExclusive?: boolean, names?: readonly (string | undefined)[]);
  protected override get delegates(): readonly Rule[];
  check(value: unknown, run: Walk): boolean;
  override collect(collector: Collector): void;
  override encode(value: unknown, key: Key, run: Walk): unknown;
  override forType(type: ValueType | undefined): Rule;
  override forValue(value: unknown, run: Walk): Rule;
  override isOversized(value: unknown): boolean;
  protected findKinds(): Kind[];
  protected findShape(): Shape;
}
declare function holdsBigInteger(shape: Shape): boolean;
interface Setting {
  readonly mode: Mode;
  readonly compiler?: Compiler | undefined;
}
declare class Run implements Walk {
  readonly mode: Mode;
  constructor(maxProblems?: number, quiet?: Run, {
    mode,
    compiler
  }?: Setting);
  reporting(maxProblems: number): Run;
  get findings(): readonly Finding[];
  get problems(): Problem[];
  get thrown(): unknown;
  get hasBigInteger(): boolean;
  get wantsMore(): boolean;
  get exact(): Walk;
  fail(complaint: Complaint, ...below: readonly Key[]): false;
  failKind(wanted: string, fault?: Fault): false;
  checkInHelper(rule: Rule, value: unknown): boolean;
  blame(error: unknown): void;
  problemOf(rule: Rule, value: unknown): string | undefined;
  checkGiven(rule: Rule, given: unknown, key?: Key, isShared?: boolean): boolean;
  checkAt(key: Key, rule: Rule, given: unknown, isShared?: boolean): boolean;
  checkShared(rule: Rule, value: unknown): boolean;
  matches(rule: Rule, value: unknown): boolean;
  parse(rule: Rule, value: unknown): unknown;
  parseAt(key: Key, rule: Rule, given: unknown): unknown;
  judgeAt(key: Key, rule: Rule, given: unknown): unknown;
  outputOf(rule: Rule, value: unknown): unknown;
  read(object: Entries, key: string): unknown;
  keysOf(object: Entries): string[];
  toWire(given: unknown, key: Key, rule?: Rule): unknown;
  whole(value: unknown): unknown;
  memoOf<Result>(owner: object): Map<unknown, Result>;
}
declare const ruleLibrary: SchemaLibrary<Rule>;
declare function fingerprint(value: unknown): string;
declare function countCodePoints(text: string): number;
declare function isMultipleOf(value: number | bigint, divisor: number | bigint): boolean;
export { ANY, Alternative, ArrayRule, type CharacterNode, ConditionalRule, DroppedRule, EnumRule, FORMATS, IntersectionRule, LazyRule, Mode, NEVER, NotRule, ObjectRule, type PatternNode, Problem, type Property, type Rule, Run, ScalarRule, SchemaLibrary, Shape, TaggedRule, UnevaluatedRule, UnionRule, Verdict, binaryRule, countCodePoints, fingerprint, holdsBigInteger, isEntries, isFormat, isMultipleOf, mapEvaluation, matcherFor, numberRule, parsePattern, ruleLibrary, stringRule, typeOf, whyUnbounded, writeKey };