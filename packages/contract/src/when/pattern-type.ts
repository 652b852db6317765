/** What a pattern compares by equality. */
export type Primitive = string | number | bigint | boolean | symbol | null | undefined

/** The type of `absent`. */
export interface Absent {
  /** Exists only in the type. */
  readonly '~absent': true
}

/** Any function. */
export type AnyFunction = (...args: never) => unknown

/** The members of a union that have fields. A value that wraps its data stands for that data. */
export type Records<Data> = Data extends Primitive | AnyFunction | readonly unknown[]
  ? never
  : Data extends { readonly '~data': infer Inner }
    ? Inner
    : Data

/** The fields of any member of a union. */
export type FieldsIn<Data> = Data extends unknown ? Exclude<keyof Data, symbol> : never

/** What a field holds, in the members of a union that have it. */
export type FieldIn<Data, Key> = Data extends unknown ? (Key extends keyof Data ? Data[Key] : never) : never

/**
 * A pattern for `Data`: a literal, a predicate, or an object or array of patterns.
 *
 * @example `const solid = { fill: { kind: 'solid' } } satisfies Pattern<Circle>`
 */
export type Pattern<Data> = ((value: Data) => unknown) | PartPattern<Data>

/**
 * The patterns that are no predicate. A union's members are merged, so that a predicate on a field has one type of
 * parameter: for `{ a: 1 } | { a: 2; b: string } | null` it is `{ a?: Pattern<1 | 2>; b?: Pattern<string> } | null`.
 */
export type PartPattern<Data> = unknown extends Data
  ? Primitive | Absent | { readonly [field: string]: Pattern<unknown> } | readonly Pattern<unknown>[]
  : Absent | Extract<Data, Primitive> | RecordPattern<Records<Data>> | ListPattern<Extract<Data, readonly unknown[]>>

/** Patterns for some of the fields. */
export type RecordPattern<Data> = [Data] extends [never] ? never : FieldPatterns<Data> & NotCallable

/** A pattern for each field. */
export type FieldPatterns<Data> = { readonly [Key in FieldsIn<Data>]?: Pattern<FieldIn<Data, Key>> }

/** Keeps a wrong predicate, which has a `name` and a `length`, from passing as a pattern of fields. */
export interface NotCallable {
  /** Only a function has it. */
  readonly [Symbol.hasInstance]?: never
}

/** A pattern for each position; or, for a list of any length, an object with patterns for `length` and some positions. */
export type ListPattern<List extends readonly unknown[]> = [List] extends [never]
  ? never
  : number extends List['length']
    ? ItemPatterns<List[number]>
    : { readonly [At in Extract<FieldsIn<List>, `${number}` | 'length'>]?: Pattern<FieldIn<List, At>> } & NotCallable

/** Patterns for the items of a list. An array of patterns is one of these too. */
export interface ItemPatterns<Item> extends NotCallable {
  /** A pattern for the item at this position. */
  readonly [at: number]: Pattern<Item>
  /** A pattern for the length. */
  readonly length?: Pattern<number>
}
