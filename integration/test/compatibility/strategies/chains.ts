// A strategy written against the kit of the first release: do not bring it up to date. It uses what boxes.ts does not,
// the helpers that generate code. A value is a cell around its data, and a call is a chain of tests on its kind.
import type { Strategy } from '@polykind/contract'
import { branchingPath, familyFactory, familyOfFactory, generate, identifiers } from '@polykind/contract/kit'
import { methodFor, operationFactory, recordMaker } from '@polykind/contract/kit'
import type { Branches, Call, Fields, Hierarchy, KindInfo, Plan } from '@polykind/contract/kit'
import type { Representation, Signature } from '@polykind/contract/kit'

export { DispatchError } from '@polykind/contract'
export { collection, kind, trait } from '@polykind/contract/kit'

/** How often each helper gave what was asked of it. A kit that only ever declined would still conform. */
export const served = { generate: 0, branchingPath: 0, methodFor: 0, source: 0 }

const LONGEST_CHAIN = 16

interface Cells extends Representation {
  data(value: unknown): Fields
}

function represent(hierarchy: Hierarchy): Cells {
  class Cell {
    readonly index: number
    readonly fields: Fields

    constructor(kind: KindInfo, fields: Fields) {
      this.index = kind.index
      this.fields = fields
    }

    toJSON(): Fields {
      return this.fields
    }
  }

  return {
    kindOf: (candidate) => (candidate instanceof Cell ? hierarchy.kinds[candidate.index] : undefined),
    data: (value) => (value as Cell).fields,
    share: (data, kind) => new Cell(kind, data),
    maker(kind, sample) {
      const copy = recordMaker(hierarchy, kind, sample)
      return (fields) => new Cell(kind, copy(fields) as Fields)
    },
  }
}

/** For one dispatched argument of a small family: a test for each kind, with the case's call written in place. */
function chain(plan: Plan<Cells>, count: number): Call | undefined {
  const { form, kinds } = plan.families[0]!
  if (plan.families.length > 1 || kinds.length > LONGEST_CHAIN) return undefined
  const [, ...further] = identifiers('a', count)
  const branches: Branches = (ref, finish) => {
    const tests = plan.split([]).map((group) => {
      const target = plan.target([group[0]!])
      if (!target) return ''
      served.source++
      const matches = group.map((kind) => `k0===${ref(kind)}`).join('||')
      return `if(${matches}){${finish(target.source(ref, ['a0.fields', ...further]))}}`
    })
    return `{const k0=${ref(form)}.kindOf(a0);${tests.join('')}}`
  }
  const path = branchingPath(plan, count, branches)
  if (path) served.branchingPath++
  return path
}

/** For all else: one call for each dispatched argument, to a method that is kept by kind. */
function step(plan: Plan<Cells>, count: number, prefix: Signature): Call {
  const { families, miss } = plan
  const at = prefix.length
  const methods = new Map<KindInfo, Call>()
  function learn(kind: KindInfo): Call {
    const known = [...prefix, kind]
    const method = methodFor(plan, count, known, () => step(plan, count, known))
    served.methodFor++
    const takesData = known.length === families.length && method !== miss
    const unwrap = (arg: unknown, place: number) => families[place]?.form.data(arg) ?? arg
    methods.set(kind, takesData ? (...args) => method(...args.map(unwrap)) : method)
    return methods.get(kind)!
  }
  function methodOf(value: unknown): Call {
    const kind = families[at]!.form.kindOf(value)
    return kind ? (methods.get(kind) ?? learn(kind)) : miss
  }
  const args = identifiers('a', count)
  const generated = generate(plan, (ref) => `(${args})=>${ref(methodOf)}(a${at})(${args})`)
  if (generated) served.generate++
  return generated ?? ((...values) => methodOf(values[at])(...values))
}

export const family: Strategy['family'] = familyFactory(represent, true)
export const familyOf: Strategy['familyOf'] = familyOfFactory(family)
export const operation: Strategy['operation'] = operationFactory<Cells>(
  (plan, count) => chain(plan, count) ?? step(plan, count, []),
)
export const strategy: Strategy['strategy'] = { name: 'chains', contractVersion: 1 }
