// The compiler explains a wrong body from the outside in, and names the faulty property last. These types find
// that property and say what to do about it, so that the error's first line has both.
import type { Sendable } from "./sendable.ts"

/**
 * The parameter of `body`. A stream's also has `Body` outright, so that what an inline generator yields keeps its
 * literal types. Written as one condition around `FitOrExplained`, this would double the compiler's work.
 */
export type BodyParameter<Given, Fitting, Body, Value, Absent> =
  FitOrExplained<Given, Fitting, Body, Value, Absent> | (AsyncIterable<never> extends Value ? Body : never)

/**
 * `Body`, unless the argument does not fit that. The compiler infers the argument's type twice: as `Given`, and as
 * `Fitting`, for which it takes `Body` where the argument does not fit. Comparing these two, and not `Given` with
 * `Body`, also gives an answer inside a generic function.
 */
type FitOrExplained<Given, Fitting, Body, Value, Absent> = [Given] extends [Fitting]
  ? Body | Inferring<Given> | Inferring<Fitting>
  : [Given, Explanation<Given, Value, Absent>] extends [unknown, { type: infer Type extends object }]
    ? Type
    : Body

/** Has no values, but makes the compiler infer `Type` from the argument. */
type Inferring<Type> = Type extends unknown ? never : Type

/**
 * The compiler works out an interface's members only on demand, so a correct body does not pay for this.
 * With `Given` beside it in a tuple, the demand waits until the argument is known.
 */
interface Explanation<Given, Value, Absent> {
  type: Explained<Given, NonNullable<Value>, Absent, undefined>
}

/**
 * A type that `Given` does not fit, and that has only its faulty properties: `{ email: "email is missing: …" }`.
 * Where no property can be blamed, as in a union, it is `Otherwise`.
 */
type Explained<Given, Value, Absent, Otherwise, Path extends string = ""> = [
  FaultyKeys<Given, Value, Absent>,
] extends [never]
  ? ExplainedList<Given, Value, Absent, ItemFaults<Given, Value, Absent, Path>, Otherwise>
  : {
      // The 0 becomes an index signature. Without one, the sound properties of a literal would be called unknown.
      [Key in FaultyKeys<Given, Value, Absent> | 0 as Key extends 0 ? string : Key]: Key extends string
        ? Or<
            Absence<Given, Value, Absent, Key, Below<Path, Key>>,
            Explained<At<Given, Key>, At<Value, Key>, Absent, Due<Value, Key, Absent>, Below<Path, Key>>
          >
        : unknown
    }

/** Faulty items get sentences in place of a type, since the compiler would print theirs again at each level. */
type ExplainedList<Given, Value, Absent, Sentences, Otherwise> = [Sentences] extends [never]
  ? Otherwise
  : [Extract<ItemOf<Given>, Sendable<ItemOf<Value>, Absent>>] extends [never]
    ? readonly Sentences[]
    : Otherwise

type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never

/** It looks into three lists within each other, since a type may hold itself. */
type ItemFaults<Given, Value, Absent, Path extends string> = [Given, Value] extends [
  readonly object[],
  readonly unknown[],
]
  ? Path extends `${string}[]${string}[]${string}[]${string}`
    ? never
    : Faults<ItemOf<Given>, NonNullable<ItemOf<Value>>, Absent, `${Path}[]`>
  : never

/** A sentence for each faulty property, down to four objects below a list. */
type Faults<Given, Value, Absent, Path extends string, Key = FaultyKeys<Given, Value, Absent>> = [
  Key,
] extends [never]
  ? ItemFaults<Given, Value, Absent, Path>
  : Path extends `${string}[].${string}.${string}.${string}.${string}`
    ? never
    : Key extends string
      ? Or<
          Absence<Given, Value, Absent, Key, Below<Path, Key>>,
          Or<
            Faults<At<Given, Key>, At<Value, Key>, Absent, Below<Path, Key>>,
            `${Below<Path, Key>} has the wrong type: give it ${Wanted<At<Value, Key>>}`
          >
        >
      : never

/** The declared properties that `Given` lacks or has wrong. Only plain objects have any, and no union of them. */
type FaultyKeys<Given, Value, Absent> = [Value] extends [never]
  ? never
  : [Given, Value] extends [object, object]
    ? [Extract<Given | Value, Opaque> | IfUnion<Value>] extends [never]
      ? keyof {
          [Key in keyof Value as string extends Key
            ? never
            : Key extends keyof Given
              ? Given[Key] extends Due<Value, Key, Absent>
                ? never
                : Key
              : undefined extends Value[Key]
                ? never
                : Key]: unknown
        } &
          string
      : never
    : never

type Opaque = Iterable<unknown> | AsyncIterable<unknown> | Blob | { toJSON(key: never): unknown }

type IfUnion<Each, All = Each> = Each extends unknown ? ([All] extends [Each] ? never : All) : never

type Absence<Given, Value, Absent, Key, Path extends string> = Key extends keyof Given
  ? null extends Exclude<Given[Key], Due<Value, Key, Absent>>
    ? unknown extends Given[Key]
      ? never
      : undefined extends Due<Value, Key, Absent>
        ? `${Path} may be null: write ?? undefined, or allow null in the description`
        : `${Path} may be null: give it a value, or allow null in the description`
    : undefined extends Exclude<Given[Key], Due<Value, Key, Absent>>
      ? `${Path} may be undefined: give it a value, or make it optional in the description`
      : never
  : `${Path} is missing: add it, or make it optional in the description`

type Wanted<Value> = [Value] extends [string]
  ? string extends Value
    ? "a string"
    : "one of the description's values"
  : [Value] extends [number | bigint]
    ? "a number that the description allows"
    : [Value] extends [boolean]
      ? "a boolean"
      : [Value] extends [Date]
        ? "a Date"
        : "the description's"

/** What a reply may hold in a property. */
type Due<Value, Key, Absent> = Key extends keyof Value
  ? Sendable<Value[Key], Absent> | (undefined extends Value[Key] ? Absent : never)
  : never

type At<Owner, Key> = NonNullable<Owner[Key & keyof Owner]>

type Below<Path extends string, Key extends string> = Path extends "" ? Key : `${Path}.${Key}`

type Or<First, Second> = [First] extends [never] ? Second : First
