interface Problem {
  readonly path: readonly (string | number)[];
  readonly message: string;
}
type Verdict = {
  readonly ok: true;
  readonly value: unknown; readonly hasBigInteger?: boolean;
} | {
  readonly ok: false;
  readonly problems: readonly Problem[];
  readonly cause: Error; readonly value?: unknown;
};
interface Mode {
  readonly outgoing?: boolean | undefined;
  readonly omitsNulls?: boolean | undefined;
  readonly lenient?: boolean | undefined;
  readonly trusting?: boolean | undefined;
}
type Shape = readonly Alternative[];
type Alternative = {
  accepts(value: unknown): boolean;
} & ({
  readonly type: "any" | "null" | "boolean";
} | {
  readonly type: "number";
  readonly isBig?: boolean | undefined;
} | {
  readonly type: "binary"; readonly minLength?: number | undefined;
  readonly maxLength?: number | undefined;
} | {
  readonly type: "string";
  readonly values?: readonly string[] | undefined;
} | ({
  readonly type: "array";
  item(index: number): Shape;
} & Container) | (Container & {
  readonly type: "object";
  readonly names: readonly string[]; readonly open: boolean; property(name: string): Shape;
}));
interface Container {
  parts?(): readonly Shape[];
}
interface SchemaLibrary<Schema = unknown> {
  validator(schema: Schema, maxProblems: number, mode?: Mode): (value: unknown) => Verdict;
  takesAnyTexts?(schema: Schema, names: readonly string[]): boolean;
  shape(schema: Schema): Shape;
}
export { Shape as a, SchemaLibrary as i, Mode as n, Verdict as o, Problem as r, Alternative as t };