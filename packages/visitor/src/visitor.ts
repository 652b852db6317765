import type { AnyFamily, Operation } from '@polykind/contract'
import { coreOf, isObject, lazyOperation, methodOf, operationFactory, reject } from '@polykind/contract/kit'
import type { Call, DataUnder, FamilyCore, Fields, MadeNames } from '@polykind/contract/kit'
import { callPath } from './call-path.ts'
import { choicesOf, winnersIn } from './choices.ts'
import type { Accepting, Nodes } from './representation.ts'
import type { Complete, FurtherOf, OwnState, Visited, VisitorOf, WithState } from './visitor-types.ts'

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
  const core = coreOf<Nodes>(family, 'The first argument of visitor')
  if (!isObject(methods)) reject('A visitor', 'an object', methods)
  return operationOf(family, core, methods) as never
}

/**
 * Only the first visitor with a given set of methods is defined and checked as an operation. Later ones call their
 * methods by what that showed, and become whole operations only for a pass, a wrapper, an error or a change.
 */
function operationOf(family: AnyFamily, core: FamilyCore<Nodes>, given: Fields): Call {
  const name = `A visitor of ${core.name}`
  const { changes, names, winners } = choicesOf(core)
  const methods = names.map((each) => methodOf(given, each))

  function define(step: 'cases' | 'partial'): Call {
    const cases = names.flatMap((each, at) =>
      methods[at] && !core.retracted.has(each) ? [[each, methods[at].bind(given)]] : [],
    )
    return operationFactory(callPath)(name, family)[step](Object.fromEntries(cases) as never) as never
  }

  let present = ''
  for (const method of methods) present += method ? '1' : '0'
  if (!winners.has(present)) {
    const first = define('cases')
    winners.set(present, winnersIn(first, core.kinds, names))
    return first
  }

  const places = winners.get(present)!
  const { acceptKey } = core.representation
  let whole: Call | undefined
  const wholeOperation = () => (whole ??= define('partial'))

  function visit(node: unknown, ...further: unknown[]): unknown {
    const isAsItWas = whole === undefined && core.changes.count === changes
    const place = isAsItWas ? (node as Accepting | undefined)?.[acceptKey]?.(places) : undefined
    const method = place === undefined ? undefined : methods[place]
    return method ? method.call(given, node, ...further) : wholeOperation()(node, ...further)
  }
  return lazyOperation(Object.defineProperty(visit, 'name', { value: name }), wholeOperation)
}
