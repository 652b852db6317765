import { recordMaker, taggedKind, type Represent, type Style } from '@polykind/contract/kit'

/** The style of union-dispatch: a value is its data, so a plain `switch` narrows it. */
export interface PlainStyle extends Style {
  /** The data itself. */
  readonly value: this['data']
}

/** Any object with one of the family's tags is a value, so there is nothing to convert. */
export const represent: Represent = (family) => ({
  kindOf: (x) => taggedKind(family, x),
  maker: (kind, sample) => recordMaker(family, kind, sample),
})
