import type { StyledFamily } from '@polykind/contract'
import type { Declarations, Style } from '@polykind/contract/kit'
import type { HandleStyle } from './handle.ts'

/** A named set of kinds, from this package's `family()`: `Family<{ dot: Kind<{ r: number }> }>`. */
export type HandleFamily<
  Kinds extends Declarations,
  TagField extends string = 'kind',
  Open extends boolean = false,
  In extends Style = HandleStyle,
> = StyledFamily<Kinds, TagField, Open, In>
