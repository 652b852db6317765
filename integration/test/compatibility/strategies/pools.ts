// A strategy written against the kit of the second release: do not bring it up to date. It builds its call paths as
// that release taught, from templates with copies and a price, and it claims all of that release's additions.
import type { Strategy } from '@polykind/contract'
import { copies, copiesByArity, familyFactory, familyOfFactory, kindAt, markOrigin } from '@polykind/contract/kit'
import { combinations, methodFor, operationFactory, recordMaker } from '@polykind/contract/kit'
import type { Call, Copies, Hierarchy, KindInfo, Plan, Price, Representation, Signature } from '@polykind/contract/kit'

export * from '@polykind/contract/common'

/** How often each helper gave what was asked of it. */
export const served = { copies: 0, copiesByArity: 0, methodFor: 0, isHot: 0 }

function represent(family: Hierarchy): Representation {
  const INDEX = Symbol('index')
  return {
    kindOf(candidate) {
      const index = (candidate as { [INDEX]?: number } | null | undefined)?.[INDEX]
      return index === undefined ? undefined : kindAt(family, index)
    },
    maker(kind, sample) {
      const prototype = Object.defineProperty({}, INDEX, { value: kind.index })
      markOrigin(prototype, family, (value) => value)
      return recordMaker(family, kind, sample, prototype)
    },
  }
}

type Find = (value: unknown) => Call

const firstSteps = copiesByArity(
  [4, 4, 2],
  (find: Find): Call =>
    (first, ...rest) =>
      find(first)(first, ...rest),
)

const laterSteps = copies(
  4,
  (find: Find, at: number): Call =>
    (...args) =>
      find(args[at])(...args),
)

function templateFrom<Template>(pool: Copies<Template>, { isHot }: Plan): Template {
  if (typeof isHot === 'boolean') served.isHot++
  return isHot ? (pool.take() ?? pool.best()) : pool.shared
}

/** One call for each dispatched argument, to a method that is kept by kind. */
function step(plan: Plan, count: number, prefix: Signature): Call {
  const at = prefix.length
  const methods = new Map<KindInfo, Call>()
  function learn(kind: KindInfo): Call {
    const known = [...prefix, kind]
    served.methodFor++
    const method = methodFor(plan, count, known, () => step(plan, count, known))
    methods.set(kind, method)
    return method
  }
  // A small table is built at once.
  if (combinations(plan, at) <= 4) plan.families[at]!.kinds.forEach(learn)
  const find: Find = (value) => {
    const kind = plan.families[at]!.representation.kindOf(value)
    return kind ? (methods.get(kind) ?? learn(kind)) : plan.miss
  }
  served[at === 0 ? 'copiesByArity' : 'copies']++
  return at === 0 ? templateFrom(firstSteps(count - 1), plan)(find) : templateFrom(laterSteps, plan)(find, at)
}

const price: Price = (count, dispatched) => (dispatched > 1 ? laterSteps : firstSteps(count - 1)).price() / 64

export const family: Strategy['family'] = familyFactory(represent)
export const familyOf: Strategy['familyOf'] = familyOfFactory(family)
export const operation: Strategy['operation'] = operationFactory((plan, count) => step(plan, count, []), price)
export const strategy: Strategy['strategy'] = {
  name: 'pools',
  contractVersion: 1,
  additions: ['collections', 'packed', 'guards', 'schemas', 'trees', 'reloading', 'defaults'],
}
