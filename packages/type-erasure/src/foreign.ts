import type { AnyFamily, Kind, Model } from '@polykind/contract'
import { asFunction, coreOf, Declaration, fail, isObject, lookUp, reject, show, suggest } from '@polykind/contract/kit'
import type { MadeNames, OwnData, OwnValue } from '@polykind/contract/kit'
import type { ForeignKind, InstanceOnly, Narrowing, Saving, TypesByName } from './foreign-type.ts'
import { recognition, type Foreign } from './recognise.ts'
import type { Handles } from './representation.ts'

const TYPE_NAMES = ['string', 'number', 'bigint', 'boolean', 'symbol', 'undefined', 'function', 'null']
const OPTIONS = ['is', 'save', 'restore']

function readType(given: unknown): Foreign['type'] {
  if (typeof given === 'string') {
    if (TYPE_NAMES.includes(given)) return given
    const advice = given === 'object' ? ' Give a class, such as Object, or { is }.' : suggest(given, TYPE_NAMES)
    return fail('BAD_DEFINITION', `foreign cannot recognise things by the name ${show(given)}.${advice}`)
  }
  // The prototype of `Function` is itself a function.
  if (typeof given === 'function' && Object(given.prototype) === given.prototype) return given.prototype
  return reject('The first argument of foreign', "a type's name, a class, or options such as { is: predicate }", given)
}

function readOptions(given: unknown = {}): Foreign {
  if (!isObject(given)) reject('The options of foreign', 'an object', given)
  for (const key of Object.keys(given)) {
    if (!OPTIONS.includes(key)) fail('BAD_DEFINITION', `foreign has no option ${show(key)}.${suggest(key, OPTIONS)}`)
  }
  const option = (key: string) => asFunction(given[key], `The option ${key} of foreign`)
  const saves = given.save !== undefined || given.restore !== undefined
  return {
    ...('is' in given && { is: option('is') }),
    ...(saves && { save: option('save'), restore: option('restore') }),
  }
}

/**
 * Declares a kind for the things that `typeof` gives this name for, or for `null`. The family takes them as they are,
 * untouched and untagged.
 *
 * @example `family('Cell', { text: foreign('string'), date: foreign(Date), point: foreign({ is: isPoint }) })`
 */
export function foreign<
  Name extends keyof TypesByName,
  Thing extends TypesByName[Name] = TypesByName[Name],
  Saved = Thing,
>(name: Name, options?: Narrowing<TypesByName[Name], Thing, Saved>): NoInfer<ForeignKind<Thing, Thing, Saved>>
/** Declares a kind for the instances of a class and its subclasses: `foreign(Date)`, `foreign<number[]>(Array)`. */
export function foreign<Whole extends object, Thing extends Whole = Whole, Saved = Thing>(
  Class: abstract new (...args: never) => Whole,
  options?: Narrowing<NoInfer<Whole>, Thing, Saved>,
): NoInfer<ForeignKind<InstanceOnly<Thing>, InstanceOnly<Thing>, Saved>>
/** The same for a class whose constructor is private or protected. A mere function, whose prototype has no type, is refused. */
export function foreign<Whole extends object, Thing extends Whole = Whole, Saved = Thing>(
  Class: Function & { readonly prototype: Whole } & NoInfer<unknown extends Whole ? never : unknown>,
  options?: Narrowing<NoInfer<Whole>, Thing, Saved>,
): NoInfer<ForeignKind<InstanceOnly<Thing>, InstanceOnly<Thing>, Saved>>
/** Declares a kind for the things that a type predicate holds for: `foreign({ is: isPoint })`. */
export function foreign<Thing, Saved = Thing>(
  options: { readonly is: (thing: unknown) => thing is Thing } & Saving<NoInfer<Thing>, Saved>,
): NoInfer<ForeignKind<Thing, Thing, Saved>>
/** Declares a kind that is not recognised, and says how to save it: `foreign<URL>({ save, restore })`. */
export function foreign<Thing, Saved = unknown>(
  options: Required<Saving<Thing, Saved>>,
): NoInfer<ForeignKind<Thing, never, Saved>>
/** Declares a kind that is not recognised: `foreign<number>()`. `wrap` makes a handle on such a thing. */
export function foreign<Thing>(): Kind<NoInfer<Thing>, never, undefined, { value: NoInfer<Thing> }, 'native'>
export function foreign(...args: unknown[]): unknown {
  const hasType = args.length > 1 || (args.length === 1 && !isObject(args[0]))
  const type = hasType ? readType(args[0]) : undefined
  const options = readOptions(args[hasType ? 1 : 0])
  const native: Foreign = { ...options, type, recognition: type || options.is ? recognition : undefined }
  return new Declaration({ native })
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
