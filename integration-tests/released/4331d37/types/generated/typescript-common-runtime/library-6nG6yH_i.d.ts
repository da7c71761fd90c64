interface Problem {
  readonly path: readonly (string | number)[];
  readonly message: string;
}
type Verdict = {
  readonly ok: true;
  readonly value: unknown;
} | {
  readonly ok: false;
  readonly problems: readonly Problem[];
  readonly cause: Error;
};
type Shape = readonly Alternative[];
type Alternative = {
  accepts(value: unknown): boolean;
} & ({
  readonly type: "any" | "binary" | "null" | "boolean" | "number";
} | {
  readonly type: "string";
  readonly values?: readonly string[] | undefined;
} | {
  readonly type: "array";
  item(index: number): Shape;
} | {
  readonly type: "object";
  readonly names: readonly string[]; readonly open: boolean; property(name: string): Shape;
});
interface SchemaLibrary<Schema = unknown> {
  validator(schema: Schema, maxProblems: number): (value: unknown) => Verdict;
  shape(schema: Schema): Shape;
}
export { Verdict as a, Shape as i, Problem as n, SchemaLibrary as r, Alternative as t };