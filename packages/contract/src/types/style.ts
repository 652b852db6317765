/**
 * What a strategy's values are, as a function on types. A strategy extends this, and writes `value` in terms of
 * `this['data']` and the other inputs.
 */
export interface Style {
  /** Input: the type of one kind's data. */
  readonly data: unknown
  /** Input: the kind's name. */
  readonly name: unknown
  /** Input: the kind's `Form`. */
  readonly form: unknown
  /** Input: what is known of the family. */
  readonly model: unknown
  /** Output: the type of the kind's values. */
  readonly value: unknown
}

/** Calls a {@link Style}. */
export type Styled<In extends Style, Data, Name, Shape, Known> = (In & {
  readonly data: Data
  readonly name: Name
  readonly form: Shape
  readonly model: Known
})['value']

/** A value of which a portable program knows only that the family can open it. */
export interface Opaque<Name, Data> {
  /** Exists only in the types. */
  readonly '~value': [Name, Data]
}

/** The style of the `Strategy` interface: values are opaque. */
export interface OpaqueStyle extends Style {
  /** An opaque value. */
  readonly value: unknown extends this['name'] ? unknown : Opaque<this['name'], this['data']>
}
