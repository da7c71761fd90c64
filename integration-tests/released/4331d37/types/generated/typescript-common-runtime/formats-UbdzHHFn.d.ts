import { i as Shape, n as Problem } from "./library-6nG6yH_i.js";

declare class Run {
  readonly problems: Problem[];
  constructor(maxProblems?: number, quiet?: Run);
  reporting(maxProblems: number): Run;
  get wantsMore(): boolean;
  fail(message: string, key?: string | number): false;
  checkAt(key: string | number, rule: Rule, value: unknown, isShared?: boolean): boolean;
  checkShared(rule: Rule, value: unknown): boolean;
  matches(rule: Rule, value: unknown): boolean;
}
type ValueType = "null" | "boolean" | "number" | "string" | "array" | "object" | "binary";
declare function typeOf(value: unknown): ValueType | undefined;
interface Kind {
  readonly type: ValueType | "any";
  readonly label: string;
}
declare abstract class Rule {
  readonly isFlat: boolean;
  abstract check(value: unknown, run: Run): boolean;
  collect(_collector: Collector): void;
  output(value: unknown, run: Run): unknown;
  get kinds(): readonly Kind[];
  get shape(): Shape;
  protected abstract findKinds(): readonly Kind[];
  protected abstract findShape(accepts: (value: unknown) => boolean): Shape;
}
interface Property {
  readonly rule: Rule;
  readonly required: boolean;
  readonly dropped?: boolean | undefined;
  readonly makeDefault?: (() => unknown) | undefined;
}
interface Structure {
  readonly properties?: ReadonlyMap<string, Property>;
  readonly required?: readonly string[];
  rulesAt(key: string | number): readonly Rule[];
}
declare class Collector {
  readonly structures: Structure[];
  readonly value: unknown;
  readonly run: Run;
  constructor(value: unknown, run: Run);
  visit(rule: Rule): void;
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
declare class ArrayRule extends Rule implements Structure {
  readonly keywords: ArrayKeywords;
  constructor(keywords: ArrayKeywords);
  check(value: unknown, run: Run): boolean;
  rulesAt(index: string | number): readonly Rule[];
  override collect(collector: Collector): void;
  override output(value: unknown, run: Run): unknown;
  protected findKinds(): Kind[];
  protected findShape(accepts: (value: unknown) => boolean): Shape;
}
type Tag = string | number | boolean;
declare class TaggedRule extends Rule {
  constructor(property: string, cases: Iterable<readonly [unknown, Rule]>, fallback?: Rule);
  check(value: unknown, run: Run): boolean;
  override collect(collector: Collector): void;
  override output(value: unknown, run: Run): unknown;
  protected findKinds(): Kind[];
  protected findShape(): Shape;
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
declare class UnevaluatedRule extends Rule {
  constructor(of: "properties" | "items", rule: Rule, evaluations: readonly Evaluation<Rule>[], rest: Rule);
  check(value: unknown, run: Run): boolean;
  override collect(collector: Collector): void;
  protected findKinds(): readonly Kind[];
  protected findShape(accepts: (value: unknown) => boolean): Shape;
}
type Format = "byte" | "date" | "date-time" | "duration" | "email" | "hostname" | "ipv4" | "ipv6" | "time" | "uri" | "uri-reference" | "uuid";
declare const FORMATS: Readonly<Record<Format, (text: string) => boolean>>;
declare function isFormat(name: string): name is Format;
export { Run as _, UnevaluatedRule as a, TaggedRule as c, Collector as d, Property as f, typeOf as g, Rule as h, Evaluation as i, ArrayRule as l, Kind as m, Format as n, mapEvaluation as o, Structure as p, isFormat as r, Tag as s, FORMATS as t, Containment as u };