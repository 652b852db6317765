import type { AnyFamily, Operation } from '@polykind/contract'
import {
  coreOf,
  isObject,
  methodOf,
  operationFactory,
  reject,
  type Call,
  type DataUnder,
  type MadeNames,
} from '@polykind/contract/kit'
import { type Complete, type FurtherOf, type Visited, type OwnState, type VisitorOf, type WithState } from './accept.ts'
import { callPath, price } from './call-path.ts'

/** A visitor with a method for every kind. Write `class Printer implements Visitor<typeof Expr, string>`. */
export type Visitor<Of extends AnyFamily, Result = void, Further extends readonly unknown[] = []> = {
  [Key in MadeNames<Of['~model']['kinds']>]: (data: DataUnder<Of['~model'], Key>, ...further: Further) => Result
}

/**
 * Checks that a visitor, an object or a class's instance, covers every kind, and returns an operation that calls its
 * methods. Methods are named after kinds, traits or `_`; its other members are its own state.
 *
 * @example `scene.forEach(visitor(Shape, new Painter(canvas)))`
 */
export function visitor<
  Of extends AnyFamily,
  Given extends WithState<VisitorOf<Of['~model'], unknown, never[]>>,
  State,
>(
  family: Of,
  methods: Given & OwnState<State> & NoInfer<Complete<Of['~model'], Given>>,
): Operation<[Of], FurtherOf<Of['~model'], Given>, Visited<Of['~model'], Given>> {
  const core = coreOf(family, 'The first argument of visitor')
  if (!isObject(methods)) reject('A visitor', 'an object', methods)
  const cases = [...core.named.values(), { name: '_' }].flatMap(({ name }): [string, Call][] => {
    const method = methodOf(methods, name)
    return method ? [[name, method.bind(methods)]] : []
  })
  return operationFactory(callPath, price)(`A visitor of ${core.name}`, family as AnyFamily).cases(
    Object.fromEntries(cases) as never,
  ) as never
}
