import type { Declared, Tag } from '@polykind/contract'

/**
 * The declaration of a foreign kind that was given a type or options.
 *
 * @typeParam Taken - What calls take with no handle around it, or `never` if the kind is not recognised.
 * @typeParam Saved - The `value` in its plain form.
 */
export interface ForeignKind<
  Thing,
  Taken = Thing,
  Saved = Thing,
  Parents extends string = never,
  TagValue extends Tag | undefined = undefined,
> extends Declared<Thing, { value: Thing }, Parents, TagValue, true, 'native'> {
  /** Exists only in the types. */
  readonly '~accepts'?: [Taken]
  /** Exists only in the types. */
  readonly '~recognised': [Taken] extends [never] ? false : true
  /** Exists only in the types. */
  readonly '~plain': { value: Saved }
  /** Gives the kind parents. Their cases serve it unless it has its own. */
  is<const Names extends (string | number)[]>(
    ...parents: Names
  ): ForeignKind<Thing, Taken, Saved, Parents | `${Names[number]}`, TagValue>
  /** Gives the kind a tag other than its name. */
  tagged<const Given extends Tag>(tag: Given): ForeignKind<Thing, Taken, Saved, Parents, Given>
}

/** The types that `foreign` knows by name. */
export interface TypesByName {
  string: string
  number: number
  bigint: bigint
  boolean: boolean
  symbol: symbol
  undefined: undefined
  function: Function
  null: null
}

/** How a thing becomes JSON and comes back, in `toPlain`, `from`, `reviver` and a collection's saved form. Give both. */
export interface Saving<Thing, Saved> {
  /** What stands for the thing in JSON. */
  readonly save?: (thing: Thing) => Saved
  /** The thing again. If `foreign` has a type argument, the compiler cannot infer this parameter: write its type. */
  readonly restore?: (saved: unknown extends Saved ? never : Saved) => NoInfer<Thing>
}

/** The options that may follow a name or a class, which lets `Whole` through. */
export interface Narrowing<Whole, Thing extends Whole, Saved> extends Saving<NoInfer<Thing>, Saved> {
  /** Takes only the things of that type for which this holds. */
  readonly is?: ((thing: Whole) => thing is Thing) | ((thing: Whole) => boolean)
}

/** A class recognises no primitive, although the compiler takes `3` for a `Number` and for an `Object`. */
export type InstanceOnly<Thing> = [Extract<string | number | bigint | boolean | symbol, Thing>] extends [never]
  ? Thing
  : Thing & object
