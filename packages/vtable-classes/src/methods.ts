import type { AnyFamily, Family, NameOrNumber, Value } from '@polykind/contract'
import { asFunction, coreOf, fail, isObject, lookUp, reject, show } from '@polykind/contract/kit'
import type { Declarations, Fields } from '@polykind/contract/kit'
import { define, type Classes } from './representation.ts'
import type { ClassStyle } from './style.ts'

/** Operations as methods: each without its first parameter. */
export type MethodsFrom<Operations> = {
  readonly [Key in keyof Operations]: Operations[Key] extends (self: never, ...rest: infer Rest) => infer Result
    ? (...rest: Rest) => Result
    : never
}

/**
 * Offers operations as methods of every value, present and future, and returns the same family with values typed to
 * match. A name that a class already has is refused.
 *
 * @example `withMethods(Shape, { area }).make('circle', { r: 1 }).area()`
 */
export function withMethods<
  Kinds extends Declarations,
  TagField extends string,
  Open extends boolean,
  Methods,
  Operations extends Record<
    string,
    (self: Value<Family<Kinds, TagField, Open, ClassStyle<Methods>>>, ...rest: never) => unknown
  >,
>(
  family: Family<Kinds, TagField, Open, ClassStyle<Methods>>,
  operations: Operations,
): Family<Kinds, TagField, Open, ClassStyle<Methods & MethodsFrom<Operations>>> {
  const core = coreOf<Classes>(family, 'The first argument of withMethods')
  if (!isObject(operations)) reject('The second argument of withMethods', 'an object of operations', operations)
  const { root, classes, onNewClass } = core.representation
  const prototypes = [root, ...[...classes.values()].map((Class) => Class.prototype)]

  const methods = Object.entries(operations).map(([name, given]) => {
    const operation = asFunction(given, `The method ${name}`)
    if (name === core.tagField || prototypes.some((prototype) => name in prototype)) {
      fail('BAD_DEFINITION', `${core.name} cannot take a method ${show(name)}: its values already have that name.`)
    }
    function method(this: unknown, ...further: unknown[]): unknown {
      return operation(this, ...further)
    }
    return [name, method] as const
  })
  function offer(prototype: Fields): void {
    for (const [name, method] of methods) if (!(name in prototype)) define(prototype, name, method)
  }
  prototypes.forEach(offer)
  onNewClass.add(offer)
  return family as never
}

/** The class of a kind or trait, for `instanceof`. A class extends its first parent's only; `is` knows all parents. */
export function classOf<Of extends AnyFamily, Key extends NameOrNumber<Of>>(
  family: Of,
  name: Key,
): abstract new (...args: never) => Value<Of, Key> {
  const core = coreOf<Classes>(family, 'The first argument of classOf')
  return core.representation.classes.get(lookUp(core, name, 'classOf')) as never
}
