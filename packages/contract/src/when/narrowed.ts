import type { Absent, AnyFunction, Primitive } from './pattern-type.ts'

/**
 * Whether a test is yet to be inferred. The compiler checks a call once before it looks at a predicate whose
 * parameter has no annotation, and nothing may be refused on that test's account then.
 */
export type IsPending<Test> = unknown extends Test ? (0 extends 1 & Test ? false : true) : false

/**
 * `Narrowed` for each member, which the compiler can also work out for the constraint of a type parameter. `Extract`
 * keeps it from taking both sides of each choice there.
 */
export type Passing<Data, Test> = unknown extends Test
  ? Data
  : Data extends unknown
    ? Extract<Narrowed<Data, Test>, unknown>
    : never

/**
 * The data that passes a test. For `type Fill = { kind: 'solid'; colour: string } | { kind: 'none' }`,
 * `Narrowed<{ fill: Fill | null }, { fill: { kind: 'solid' } }>` is the data with a `fill` that has a `colour`.
 */
export type Narrowed<Data, Test> = Test extends AnyFunction
  ? Guarded<Data, Test>
  : Test extends Primitive | Absent
    ? Equal<Data, Test extends Absent ? undefined : Test>
    : Test extends readonly unknown[]
      ? NarrowedList<Data, Test>
      : unknown extends Data
        ? Data & { [Key in keyof Test]: Narrowed<unknown, Test[Key]> }
        : NarrowedRecord<Data, Test>

/**
 * What a type predicate leaves, as in an `if`: `Guarded<string | null, (x: unknown) => x is string>` is `string`. Any
 * other function leaves it all.
 */
// oxlint-disable-next-line typescript/no-explicit-any -- A predicate's type must fit its parameter, and nothing else takes all.
export type Guarded<Data, Test> = Test extends (value: any, ...further: never) => value is infer Proved
  ? Data extends Proved
    ? Data
    : Proved extends Data
      ? Proved
      : Data & Proved
  : Data

/**
 * The members that can equal a literal. A plain `number`, `string` or `boolean` stays as it is, so that a handler for
 * `{ lives: 0 }` can write `lives = 3`.
 */
export type Equal<Data, Literal> = unknown extends Data
  ? Literal
  : [Data] extends [boolean]
    ? [Data & Literal] extends [never]
      ? never
      : Data
    : EqualMembers<Data, Literal>

/** `EqualMembers<'a' | 'b' | number, 'a'>` is `'a'`, and with `1` it is `number`. */
export type EqualMembers<Data, Literal> = Data extends Primitive
  ? [Data & Literal] extends [never]
    ? never
    : Data
  : never

/** The lists, as tuples of the pattern's length: `NarrowedList<(1 | 2)[], [1]>` is `(1 | 2)[] & [1]`. */
export type NarrowedList<Data, Test extends readonly unknown[]> = unknown extends Data
  ? { -readonly [At in keyof Test]: Narrowed<unknown, Test[At]> }
  : Data extends readonly unknown[]
    ? Test['length'] extends Data['length']
      ? WithItems<
          Data,
          { readonly [At in keyof Test]: Narrowed<At extends keyof Data ? Data[At] : Data[number], Test[At]> }
        >
      : number extends Test['length']
        ? Data
        : never
    : never

/** The list with these items, or `never` if one of them cannot be. */
export type WithItems<Data, Items> = true extends {
  [At in keyof Items]: [Items[At]] extends [never] ? true : never
}[number & keyof Items]
  ? never
  : Data & Items

/** Each member of a union that has the pattern's fields, with those narrowed. A wrapping value goes by its data. */
export type NarrowedRecord<Data, Test> = Data extends Primitive
  ? never
  : Data extends { readonly '~data': infer Inner }
    ? NarrowedRecord<Inner, Test> extends infer Left
      ? [Left] extends [never]
        ? never
        : Data
      : never
    : Exclude<RequiredKeys<Test>, AbsentKeys<Test>> extends keyof Data
      ? WithFields<
          Data,
          { readonly [Key in Extract<RequiredKeys<Test>, keyof Data>]: Narrowed<Data[Key], Test[Key & keyof Test]> }
        >
      : never

/** The keys at which a pattern has `absent`. A member need not have them. */
export type AbsentKeys<Test> = keyof { [Key in keyof Test as [Test[Key]] extends [Absent] ? Key : never]: unknown }

/** The keys that a pattern surely has. One typed as a `Pattern` may have none, and so narrows nothing. */
export type RequiredKeys<Test> = keyof { [Key in keyof Test as {} extends Pick<Test, Key> ? never : Key]: unknown }

/** The member with these fields: `never` if one of them cannot be, and the member itself if they add nothing. */
export type WithFields<Data, Fields> = true extends {
  [Key in keyof Fields]: [Fields[Key]] extends [never] ? true : never
}[keyof Fields]
  ? never
  : Data extends Fields
    ? Data
    : Data & Fields
