import { array, boolean, constantFrom, nat, record, tuple } from 'fast-check'
import { equal, outcome } from '../expect.ts'
import type { Data, Handler, Override, Undo } from '../subject.ts'
import { tableOf } from '../tables.ts'
import type { Topic } from '../topic.ts'
import { declare, hierarchies } from './hierarchy.ts'
import { hold, pick } from './hold.ts'
import {
  allCalls,
  builderFor,
  casesFor,
  compareCalls,
  compareGaps,
  entriesFrom,
  promotionsFrom,
  signatureFrom,
} from './operations.ts'
import { randomOverrides } from './random-overrides.ts'
import { candidatesFor, winnerFor, type Entry } from './resolver.ts'

const choice = () => nat(839)
const signatures = () => array(choice(), { minLength: 3, maxLength: 3 })
const tables = (maxLength: number) => array(signatures(), { maxLength })

export const randomTables: Topic = {
  section: '2. Operations',
  rules: {
    'random hierarchies and tables resolve as a brute-force resolver does'(subject) {
      const inputs = record({
        hierarchy: hierarchies(),
        arity: constantFrom(1, 2, 2, 2, 3),
        symmetric: boolean(),
        table: tables(8),
      })
      hold(inputs, 150, ({ hierarchy, arity, symmetric, table }) => {
        const model = { hierarchy, entries: entriesFrom(hierarchy, arity, table), symmetric: symmetric && arity === 2 }
        const family = declare(subject, hierarchy)
        const builder = builderFor(subject, family, arity, model)
        const operation = builder.partial(casesFor(model.entries))
        const calls = allCalls(model, arity)
        compareCalls(subject, family, operation, calls)
        compareGaps(subject, builder, casesFor(model.entries), calls)
        for (const { kinds, args, expected } of calls) {
          const winner = winnerFor(model, kinds)
          const { chosen, candidates } = operation.explain(...kinds)
          equal(chosen, typeof winner === 'string' ? undefined : winner.keys, `explain(${kinds}).chosen`)
          const applicable = candidatesFor(model, kinds).map(({ keys }) => String(keys))
          equal(candidates.map(String).sort(), applicable.sort(), `explain(${kinds}).candidates`)
          const data = args.map(({ kind, name }) => family.data(family.make(kind, { name })))
          equal(
            outcome(subject, () => operation.caseFor(...kinds)(...data)),
            expected,
            `caseFor(${kinds})`,
          )
        }
      })
    },
  },
}

export const randomChanges: Topic = {
  section: '5. The open world',
  rules: {
    'random new kinds, cases, overrides and undos resolve as a brute-force resolver does'(subject) {
      const change = record({
        sort: constantFrom('extend', 'override', 'override', 'undo', 'kind'),
        choices: signatures(),
      })
      const inputs = record({
        hierarchy: hierarchies(),
        arity: constantFrom(1, 2),
        symmetric: boolean(),
        table: tables(4),
        changes: array(change, { maxLength: 8 }),
      })
      hold(inputs, 80, ({ hierarchy: declared, arity, symmetric, table, changes }) => {
        const hierarchy = [...declared]
        const entries = entriesFrom(hierarchy, arity, table)
        const model = { hierarchy, entries, symmetric: symmetric && arity === 2 }
        const family = declare(subject, hierarchy, true)
        const operation = builderFor(subject, family, arity, model).partial(casesFor(entries))
        const undos: [Entry, Undo][] = []
        compareCalls(subject, family, operation, allCalls(model, arity))

        for (const [step, { sort, choices }] of changes.entries()) {
          const keys = signatureFrom(hierarchy, arity, choices)
          const label = `${sort}${step}`
          const entry = { keys, label, isOverride: sort === 'override' }
          if (sort === 'kind') {
            const parents = [...new Set(keys)].filter((key) => key !== '_')
            hierarchy.push({ name: label, isTrait: false, parents })
            family.extend({ [label]: subject.kind().is(...parents) })
          } else if (sort === 'override') {
            // Two overrides that mirror each other would each be the other's `next`, so the contract fixes no order.
            const mirrors = (other: Entry) => String(other.keys) === String(keys.toReversed()) && keys[0] !== keys[1]
            if (model.symmetric && entries.some((other) => other.isOverride && mirrors(other))) continue
            const wrap: Override =
              (next: Handler) =>
              (...args: Data[]) =>
                `${label}(${next(...args)})`
            undos.push([entry, operation.override(tableOf([[keys, wrap]]))])
            entries.push(entry)
          } else if (sort === 'undo' && undos.length > 0) {
            const [undone, undo] = pick(undos, choices[0]!)
            undo()
            if (entries.includes(undone)) entries.splice(entries.indexOf(undone), 1)
          } else if (entries.some((other) => !other.isOverride && String(other.keys) === String(keys))) {
            equal(
              outcome(subject, () => operation.extend(casesFor([entry]))),
              'DUPLICATE_CASE',
              `extending (${keys})`,
            )
          } else {
            undos.push([entry, operation.extend(casesFor([entry]))])
            // A case lies under the overrides of its signature, even those that came before it.
            entries.unshift(entry)
          }
          compareCalls(subject, family, operation, allCalls(model, arity))
        }
      })
    },

    ...randomOverrides,

    'random promotions resolve as a brute-force resolver does'(subject) {
      const inputs = record({
        hierarchy: hierarchies(),
        arity: constantFrom(1, 2),
        symmetric: boolean(),
        table: array(signatures(), { minLength: 1, maxLength: 3 }),
        steps: array(tuple(choice(), choice()), { minLength: 1, maxLength: 5 }),
      })
      hold(inputs, 150, ({ hierarchy, arity, symmetric, table, steps }) => {
        const promotions = promotionsFrom(hierarchy, steps)
        // Wildcards would leave promotions little to do.
        const entries = entriesFrom(hierarchy, arity, table).filter(({ keys }) => !keys.includes('_'))
        const model = { hierarchy, entries, promotions, symmetric: symmetric && arity === 2 }
        const family = declare(subject, hierarchy)
        const builder = builderFor(subject, family, arity, model)
        const calls = allCalls(model, arity)
        compareCalls(subject, family, builder.partial(casesFor(entries)), calls)
        compareGaps(subject, builder, casesFor(entries), calls)
      })
    },
  },
}
