/**
 * What a reply may hold where the description has `Value`: whatever is sent as one. `Absent` is what may
 * stand in an optional property besides `undefined`.
 */
export type Sendable<Value, Absent = never> = Alike<Value, Absent> | WithToJson<Value, Absent>

/** A `Date` is one of these for any text. */
interface WithToJson<Value, Absent> {
  toJSON(key: string): Alike<Value, Absent>
}

type Alike<Value, Absent> = Value extends number
  ? Value | BigIntOf<Value>
  : Value extends bigint
    ? Value | NumberOf<Value>
    : Value extends readonly (infer Item)[]
      ? "0" extends keyof Value
        ? readonly Sendable<Item, Absent>[] & Positions<Value, Absent>
        : readonly Sendable<Item, Absent>[]
      : Value extends string | Date | Blob | ((...args: never) => unknown)
        ? Value
        : Value extends object
          ? Objects<Value, Absent>
          : Value

/**
 * With `Value` among them, tsc knows a model at a glance and looks inside only what differs from it. It explains
 * an error by an intersection sooner than by `Value`, and so does not blame a date for the fault beside it.
 */
type Objects<Value, Absent> = [keyof Value] extends [never]
  ? Value
  : Value | (Properties<Value, Absent> & object)

type Properties<Value, Absent> = {
  readonly [Key in keyof Value]:
    | Sendable<Value[Key], Absent>
    | (undefined extends Value[Key] ? Absent : never)
}

/** Mapped as a tuple, its items would be worked out at once, which has no end where it holds itself. */
type Positions<Tuple, Absent> = {
  readonly [Key in keyof Tuple as Key & (`${number}` | "length")]: Key extends "length"
    ? Tuple[Key]
    : Sendable<Tuple[Key], Absent>
}

type BigIntOf<Value extends number> = `${Value}` extends `${infer Same extends bigint}`
  ? Same
  : number extends Value
    ? bigint
    : never

type NumberOf<Value extends bigint> = bigint extends Value
  ? number
  : `${Value}` extends `${infer Same extends number}`
    ? Same
    : never
