import type { Style } from '@polykind/contract/kit'

/** Marks an instance of a kind's class. Plain data lacks it, and becomes a value through `from`. */
export interface Instance {
  /** Exists only in the types. */
  readonly '~instance': true
}

/** The style of vtable-classes: a value is an instance that is its own data, with any methods from `withMethods`. */
export interface ClassStyle<Methods = unknown> extends Style {
  /** The methods that every value has. */
  readonly methods: Methods
  /** An instance. That of an adopted class needs no mark. */
  readonly value: this['form'] extends 'later'
    ? object
    : this['data'] & (this['form'] extends 'native' ? unknown : Instance) & Methods
}
