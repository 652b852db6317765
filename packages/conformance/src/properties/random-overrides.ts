import { array, boolean, constantFrom, nat, record, tuple } from 'fast-check'
import { equal, outcome } from '../expect.ts'
import type { Callable, Declaration, Family, Override, Subject } from '../subject.ts'
import { tableOf, tuples } from '../tables.ts'
import type { Topic } from '../topic.ts'
import { declare, hierarchies, kindsOf, type Hierarchy } from './hierarchy.ts'
import { hold, pick } from './hold.ts'
import { allCalls, builderFor, casesFor, entriesFrom, promotionsFrom, signatureFrom } from './operations.ts'
import { isFailure, predict, type Model } from './resolver.ts'

const choice = () => nat(839)
const signatures = (minLength: number, maxLength: number) => array(tuple(choice(), choice()), { minLength, maxLength })

const passOn: Override =
  (next) =>
  (...args) =>
    next(...args)

/** What a foreign kind may hold, some of it made to mislead. */
const things = [5, undefined, null, 'k0', { value: 1 }, { kind: 'k0' }, { kind: 'k1', value: 2 }]

/** A family, and a maker of its values. With `foreign`, for a strategy that has it, the childless kinds are foreign. */
function declareWithData(subject: Subject, hierarchy: Hierarchy, thing: unknown, wantsForeign: boolean) {
  const { foreign, wrap } = subject.exports as { foreign?: () => Declaration; wrap?: Callable }
  const isForeign = (name: string) =>
    wantsForeign && !!foreign && !!wrap && !hierarchy.some(({ parents }) => parents.includes(name))
  const declarations = hierarchy.map(({ name, isTrait, parents }) => {
    const declaration = isTrait ? subject.trait() : isForeign(name) ? foreign!() : subject.kind()
    return [name, declaration.is(...parents)] as const
  })
  const family: Family = subject.family('Random', Object.fromEntries(declarations))
  const make = (kind: string, name: string) =>
    isForeign(kind) ? wrap!(family, kind, thing) : family.make(kind, { name })
  return { family, make }
}

const flip = (result: unknown) => {
  const text = String(result)
  return text.startsWith('flipped ') ? text.slice('flipped '.length) : `flipped ${text}`
}

/** Whether some of the overrides, being cases like any other, make the call ambiguous. */
function isAmbiguousWith(model: Model, overrides: readonly string[][], kinds: readonly string[]): boolean {
  const args = kinds.map((kind) => ({ kind, name: kind }))
  return tuples(overrides.map((keys) => [[], [{ keys, label: 'override' }]])).some(
    (some) => predict({ ...model, entries: [...model.entries, ...some.flat()] }, args) === 'AMBIGUOUS_CASE',
  )
}

export const randomOverrides: Topic['rules'] = {
  'random overrides that only call next change nothing, whatever else the operation uses'(subject) {
    const inputs = record({
      hierarchy: hierarchies(),
      arity: constantFrom(1, 2),
      uses: record({ symmetric: boolean(), otherwise: boolean(), foreign: boolean() }),
      thing: constantFrom(...things),
      further: constantFrom([], ['x'], ['x', undefined]),
      table: signatures(0, 3),
      steps: signatures(0, 2),
      overridden: signatures(1, 2),
    })
    hold(inputs, 120, ({ hierarchy, arity, uses, thing, further, table, steps, overridden }) => {
      const { family, make } = declareWithData(subject, hierarchy, thing, uses.foreign)
      const [entries, promotions] = [entriesFrom(hierarchy, arity, table), promotionsFrom(hierarchy, steps)]
      const model = { hierarchy, entries, promotions, symmetric: uses.symmetric && arity === 2 }
      const values = new Map(kindsOf(hierarchy).map((kind) => [kind, make(kind, kind)]))
      const nameOf = (value: unknown) => [...values].find(([, each]) => each === value)?.[0] ?? String(value)
      const show = (args: unknown[]) => args.map((arg) => JSON.stringify(arg) ?? 'undefined')

      let builder = subject
        .operation('random', ...Array.from({ length: arity }, () => family))
        .promoting(tableOf(promotions.map((step) => [step, (data) => make(step[1], `${show([data])}>`)])))
      if (model.symmetric) builder = builder.symmetric(flip)
      if (uses.otherwise) builder = builder.otherwise((...args) => `otherwise(${args.map(nameOf)})`)
      const operation = builder.partial(
        tableOf(entries.map(({ keys, label }) => [keys, (...args) => `${label}(${show(args)})`])),
      )
      const call = (kinds: string[]) =>
        outcome(subject, () => operation(...kinds.map((kind) => values.get(kind)), ...further))
      const before = new Map(allCalls(model, arity).map(({ kinds }) => [String(kinds), call(kinds)]))

      const overrides = overridden.map((choices) => signatureFrom(hierarchy, arity, choices))
      for (const keys of overrides) operation.override(tableOf([[keys, passOn]]))
      for (const { kinds } of allCalls(model, arity)) {
        const [expected, after] = [before.get(String(kinds)), call(kinds)]
        if (after === 'AMBIGUOUS_CASE' && isAmbiguousWith(model, overrides, kinds)) continue
        // A case that takes both orders may get either, which `symmetric` says comes to the same.
        const mirrored = before.get(String(kinds.toReversed()))
        const takesBoth = [expected, mirrored].every((result) => !/^(?:flipped|otherwise)|_CASE$/.test(String(result)))
        if (model.symmetric && takesBoth && after === flip(mirrored)) continue
        equal(after, expected, `the call (${kinds})`)
      }
    })
  },

  'random changes during a pass reach neither its cases nor their next'(subject) {
    const inputs = record({
      hierarchy: hierarchies(),
      table: signatures(1, 3),
      overridden: signatures(1, 4),
      changes: array(tuple(constantFrom('undo', 'undo', 'override', 'extend'), choice()), {
        minLength: 1,
        maxLength: 3,
      }),
      isGrouped: boolean(),
    })
    hold(inputs, 60, ({ hierarchy, table, overridden, changes, isGrouped }) => {
      const family = declare(subject, hierarchy)
      const operation = builderFor(subject, family, 1, { hierarchy, entries: [] }).partial({})
      const undos = entriesFrom(hierarchy, 1, table).map((entry) => operation.extend(casesFor([entry])))
      function override(choices: readonly number[]): void {
        const label = `override${undos.length}`
        const wrap: Override = (next) => (data) => `${label}(${next(data)})`
        undos.push(operation.override(tableOf([[signatureFrom(hierarchy, 1, choices), wrap]])))
      }
      overridden.forEach(override)

      const call = (value: unknown) => outcome(subject, () => operation(value))
      const values = kindsOf(hierarchy)
        .flatMap((kind) => [family.make(kind, { name: 'one' }), family.make(kind, { name: 'two' })])
        .filter((value) => !isFailure(call(value)))
      const members = subject.collection(family, values)
      const view = isGrouped ? members.grouped() : members
      const expected = [...view].map(call)
      function meet(results: unknown[], result: unknown): unknown[] {
        for (const [sort, number] of results.length ? [] : changes) {
          if (sort === 'undo') pick(undos, number)()
          else if (sort === 'override') override([number])
          else outcome(subject, () => operation.extend(casesFor(entriesFrom(hierarchy, 1, [[number]]))))
        }
        // Calls beside the pass run the same overrides, over the new cases.
        values.forEach(call)
        return [...results, result]
      }
      equal(view.reduce(operation, meet, []), expected, 'the results of the pass')
    })
  },
}
