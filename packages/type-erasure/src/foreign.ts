import type { AnyFamily, Kind, Model } from '@polykind/contract'
import { coreOf, Declaration, fail, lookUp, show } from '@polykind/contract/kit'
import type { MadeNames, OwnData, OwnValue } from '@polykind/contract/kit'
import type { Handles } from './representation.ts'

/**
 * Declares a kind whose data is anything at all, untouched and untagged: a primitive, a frozen object, a `Date`,
 * another library's instance. Its plain and JSON form is `{ kind, value }`.
 *
 * @example `family('Cell', { date: foreign<Date>(), count: foreign<number>() })`
 */
export function foreign<Thing>(): Kind<NoInfer<Thing>, never, undefined, { value: NoInfer<Thing> }, 'native'> {
  return new Declaration({ native: true }) as never
}

/** The names of a family's foreign kinds. */
export type ForeignNames<Known extends Model, Name extends string = MadeNames<Known['kinds']>> = Name extends unknown
  ? Known['kinds'][Name]['~form'] extends 'native'
    ? Name
    : never
  : never

/** A handle of a foreign kind on `thing`, which is neither read nor written. */
export function wrap<Of extends AnyFamily, Name extends ForeignNames<Of['~model']>>(
  family: Of,
  name: Name,
  thing: OwnData<Of['~model'], Name>,
): OwnValue<Of['~model'], Name> {
  const core = coreOf<Handles>(family, 'The first argument of wrap')
  const kind = lookUp(core, name, 'wrap')
  if (!kind.native) fail('WRONG_KIND', `wrap: ${show(name)} is not a foreign kind of ${core.name}. Use make or from.`)
  return core.representation.handle(kind.index, thing) as never
}
