// Keeping what the compiler prints short.

/** One member of a union. Which one is up to the compiler. */
export type OneOf<Union> = (Union extends unknown ? (take: () => Union) => void : never) extends (
  take: infer All,
) => void
  ? All extends () => infer Last
    ? Last
    : never
  : never

/** At most three members of a union, and `More` if there are others: of `1 | 2 | 3 | 4`, `2 | 3 | 4 | More`. */
export type Few<Union, More = never, Taken extends unknown[] = []> = [Union] extends [never]
  ? Taken[number]
  : Taken['length'] extends 3
    ? Taken[number] | More
    : OneOf<Union> extends infer Next
      ? Few<Exclude<Union, Next>, More, [...Taken, Next]>
      : never

/**
 * The type of a signature's `this`, by which it refuses a call. The compiler then prints the problems and none of the
 * arguments. With no problem it demands nothing.
 */
export type Refusal<Problem> = [Problem] extends [never] ? unknown : Few<Problem, 'and more'>

/** `Demand`, unless `Subject` is a type parameter. The choice then stays open, and the compiler accepts either side. */
export type WhenKnown<Subject, Demand> = ([Subject] extends [unknown]
  ? { demand: Demand }
  : { demand: unknown })['demand']

/**
 * A place from which the compiler infers the type parameters in `Shape`, and which demands nothing. `Parameter` is one
 * of them.
 */
export type Inferring<Parameter, Shape> = [Parameter] extends [unknown] ? unknown : Shape

/**
 * What the handler under a misspelt key gets. The key is an error already, and with any other type each use of the
 * parameter would be one more.
 */
// oxlint-disable-next-line typescript/no-explicit-any -- It appears only in a call that does not compile.
export type Misspelt = any
