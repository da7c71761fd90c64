import { a as Shape, n as Mode, r as Problem } from "./library-DMhIHY1W.js";

type ValueType = "null" | "boolean" | "number" | "string" | "array" | "object" | "binary";
type Entries = Readonly<Record<string, unknown>>;
declare function typeOf(value: unknown): ValueType | undefined;
declare function isEntries(value: unknown): value is Entries;
declare function writeKey(object: Record<string, unknown>, key: string, value: unknown): void;
type Key = string | number;
interface Kind {
  readonly type: ValueType | "any";
  readonly label: string;
}
interface Rule {
  readonly kinds: readonly Kind[];
  readonly shape: Shape;
  readonly resolved: Rule;
  readonly isLeaf: boolean;
  readonly isDropped: boolean;
  readonly encodes: boolean;
  readonly keepsScalars: boolean;
  readonly takesDays: boolean;
  check(value: unknown, run: Walk): boolean;
  output(value: unknown, run: Walk): unknown;
  parse(value: unknown, run: Walk): unknown;
  collect(collector: Collector): void;
  encode(value: unknown, key: Key, run: Walk): unknown;
  forType(type: ValueType | undefined): Rule;
  forValue(value: unknown, run: Walk): Rule;
  excludes(value: Entries): boolean;
  isOversized(value: unknown): boolean;
  omitsNullAt(key: string, run: Walk): boolean;
}
type Fault = {
  readonly keyword: "type";
  readonly rule: Rule;
  readonly value: unknown;
} | {
  readonly keyword: "required";
  readonly rule: Rule;
  readonly value?: undefined;
} | {
  readonly keyword: "additionalProperties";
} | {
  readonly keyword: "pattern";
  readonly pattern: RegExp;
} | {
  readonly keyword: "minimum" | "maximum";
  readonly of: "number" | "string" | "array";
  readonly limit: number | bigint;
  readonly isExclusive?: boolean;
};
type Complaint = string | {
  readonly message: string;
  readonly fault: Fault;
};
interface Finding extends Problem {
  readonly fault?: Fault | undefined;
}
interface Walk {
  readonly mode: Mode;
  readonly wantsMore: boolean;
  readonly exact: Walk;
  fail(complaint: Complaint, ...below: readonly Key[]): false;
  failKind(message: string, fault?: Fault): false;
  checkInHelper(rule: Rule, value: unknown): boolean;
  blame(error: unknown): void;
  problemOf(rule: Rule, value: unknown): string | undefined;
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
interface Property {
  readonly rule: Rule;
  readonly required: boolean;
  readonly dropped?: boolean | undefined;
  readonly makeDefault?: (() => unknown) | undefined;
}
interface Structure {
  readonly properties?: ReadonlyMap<string, Property>;
  readonly defaults?: readonly (readonly [string, Property])[];
  readonly required?: readonly string[];
  rulesAt(key: Key): readonly Rule[];
  omitsNullAt?(key: string, run: Walk): boolean;
  fillerAt?(index: number): null | undefined;
}
type Forgiveness = "lenient" | "trusting";
interface Collector {
  value: unknown;
  readonly run: Walk;
  readonly forgiveness: Forgiveness | undefined;
  readonly structures: Structure[];
  isDropped: boolean;
  convert: ((output: unknown) => unknown) | undefined;
  visit(rule: Rule): void;
}
type Parser = (value: unknown, run: Walk) => unknown;
interface Compiler {
  readonly exact: Compiler;
  parserFor(rule: Rule, value: unknown, wantsOutput: boolean): Parser | undefined;
}
declare abstract class BaseRule implements Rule {
  readonly isLeaf: boolean;
  abstract check(value: unknown, run: Walk): boolean;
  protected abstract findKinds(): readonly Kind[];
  protected abstract findShape(accepts: (value: unknown) => boolean): Shape;
  protected get delegates(): readonly Rule[];
  get kinds(): readonly Kind[];
  get shape(): Shape;
  get resolved(): Rule;
  get isDropped(): boolean;
  get encodes(): boolean;
  get keepsScalars(): boolean;
  get takesDays(): boolean;
  output(value: unknown, run: Walk): unknown;
  parse(value: unknown, run: Walk): unknown;
  collect(_collector: Collector): void;
  encode(value: unknown, key: Key, run: Walk): unknown;
  forType(_type: ValueType | undefined): Rule;
  forValue(_value: unknown, _run: Walk): Rule;
  excludes(_value: Entries): boolean;
  isOversized(_value: unknown): boolean;
  omitsNullAt(_key: string, _run: Walk): boolean;
}
interface Containment<Schema> {
  readonly schema: Schema;
  readonly min?: number | undefined;
  readonly max?: number | undefined;
}
interface ArrayKeywords {
  readonly prefixItems?: readonly Rule[] | undefined;
  readonly items: Rule;
  readonly minItems?: number | undefined;
  readonly maxItems?: number | undefined;
  readonly uniqueItems?: boolean | undefined;
  readonly contains?: readonly Containment<Rule>[] | undefined;
}
declare class ArrayRule extends BaseRule implements Structure {
  readonly keywords: ArrayKeywords;
  constructor(keywords: ArrayKeywords);
  check(value: unknown, run: Walk): boolean;
  rulesAt(index: Key): readonly Rule[];
  fillerAt(index: number): null | undefined;
  override isOversized(value: unknown): boolean;
  override collect(collector: Collector): void;
  protected findKinds(): Kind[];
  protected findShape(accepts: (value: unknown) => boolean): Shape;
}
type Numeric = number | bigint;
interface Lengths {
  readonly minLength?: number | undefined;
  readonly maxLength?: number | undefined;
}
interface StringKeywords extends Lengths {
  readonly formats?: readonly string[] | undefined;
  readonly patterns?: readonly RegExp[] | undefined;
}
interface NumberKeywords {
  readonly integer?: boolean | undefined;
  readonly isBig?: boolean | undefined;
  readonly minimum?: Numeric | undefined;
  readonly maximum?: Numeric | undefined;
  readonly exclusiveMinimum?: Numeric | undefined;
  readonly exclusiveMaximum?: Numeric | undefined;
  readonly multipleOf?: readonly Numeric[] | undefined;
  readonly values?: readonly Numeric[] | undefined;
}
declare function stringRule(...sets: readonly StringKeywords[]): Rule;
declare function numberRule(...sets: readonly NumberKeywords[]): Rule;
declare function binaryRule({
  minLength,
  maxLength
}?: Lengths): Rule;
type Tag = string | number | boolean;
declare class TaggedRule extends BaseRule {
  readonly property: string;
  readonly cases: ReadonlyMap<unknown, Rule>;
  readonly fallback: Rule | undefined;
  constructor(property: string, cases: Iterable<readonly [unknown, Rule]>, fallback?: Rule);
  protected override get delegates(): readonly Rule[];
  check(value: unknown, run: Walk): boolean;
  override collect(collector: Collector): void;
  override encode(value: unknown, key: Key, run: Walk): unknown;
  override forValue(value: unknown, run: Walk): Rule;
  protected findKinds(): Kind[];
  protected findShape(): Shape;
}
declare abstract class WrapperRule extends BaseRule {
  abstract get target(): Rule;
  protected override get delegates(): readonly Rule[];
  override get isDropped(): boolean;
  check(value: unknown, run: Walk): boolean;
  override collect(collector: Collector): void;
  override excludes(value: Entries): boolean;
  override isOversized(value: unknown): boolean;
  override omitsNullAt(key: string, run: Walk): boolean;
  protected findKinds(): readonly Kind[];
  protected findShape(_accepts: (value: unknown) => boolean): Shape;
}
declare class LazyRule extends WrapperRule {
  constructor(make: () => Rule);
  get target(): Rule;
  override get resolved(): Rule;
  override forType(type: ValueType | undefined): Rule;
  override forValue(value: unknown, run: Walk): Rule;
}
declare class DroppedRule extends WrapperRule {
  readonly target: Rule;
  constructor(target: Rule);
  override get isDropped(): boolean;
  override get keepsScalars(): boolean;
  override collect(collector: Collector): void;
}
interface Evaluation<Schema> {
  readonly when?: readonly Schema[] | undefined;
  readonly all?: boolean | undefined;
  readonly names?: readonly string[] | undefined;
  readonly patterns?: readonly RegExp[] | undefined;
  readonly prefix?: number | undefined;
  readonly contains?: Schema | undefined;
}
declare function mapEvaluation<From, To>(evaluation: Evaluation<From>, convert: (schema: From) => To): Evaluation<To>;
declare class UnevaluatedRule extends WrapperRule {
  readonly of: "properties" | "items";
  readonly target: Rule;
  readonly rest: Rule;
  constructor(of: "properties" | "items", target: Rule, evaluations: readonly Evaluation<Rule>[], rest: Rule);
  override check(value: unknown, run: Walk): boolean;
  override collect(collector: Collector): void;
  protected override findShape(accepts: (value: unknown) => boolean): Shape;
}
type Format = "byte" | "date" | "date-time" | "duration" | "email" | "hostname" | "ipv4" | "ipv6" | "iso-date-time" | "iso-duration" | "iso-time" | "loose-uri" | "loose-uri-reference" | "time" | "uri" | "uri-reference" | "uuid";
declare const FORMATS: Readonly<Record<Format, (text: string) => boolean>>;
declare function isFormat(name: string): name is Format;
export { Entries as A, Finding as C, Rule as D, Property as E, isEntries as M, typeOf as N, Structure as O, writeKey as P, Fault as S, Kind as T, Containment as _, UnevaluatedRule as a, Compiler as b, LazyRule as c, Lengths as d, NumberKeywords as f, ArrayRule as g, stringRule as h, Evaluation as i, ValueType as j, Walk as k, Tag as l, numberRule as m, Format as n, mapEvaluation as o, binaryRule as p, isFormat as r, DroppedRule as s, FORMATS as t, TaggedRule as u, BaseRule as v, Key as w, Complaint as x, Collector as y };