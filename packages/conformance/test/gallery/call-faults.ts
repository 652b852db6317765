// Faults in how a call finds its case.
import { cachingPath, fifth, kindsOf, unboxed } from './fifth.ts'

const EACH_KIND = 'among many kinds, each kind in each argument finds its own case'
const EVERY_PAIR = 'every pair of kinds finds its own case, in families of different sizes'
const TOLD_APART = 'after thousands of like calls, other kinds, other arguments and non-values are still told apart'
const SEES_CHANGES =
  'after thousands of calls, an operation still sees an override, a new kind, a new case and each undo'
const ONE_TO_FOUR = 'an operation dispatches on one to four arguments of one family'

const keyedBy = (keyOf) => fifth({ path: (plan) => cachingPath(plan, { keyOf }) })
const folding = (step) => keyedBy((kinds) => kinds.reduce((key, { index }) => step(key, index), 0))

/** A strategy that hands its calls to `hotPath` after 5,000 of them. It is given the last call's kinds and handler. */
const turningHot = (hotPath) =>
  fifth({
    path(plan) {
      const cold = cachingPath(plan)
      let calls = 0
      let hot
      return (...args) => {
        const kinds = ++calls === 5000 && kindsOf(plan, args)
        if (kinds) hot = hotPath({ plan, cold, kinds, handler: plan.target(kinds).call })
        return (hot ?? cold)(...args)
      }
    },
  })

/** A strategy that changes the arguments of a call with four dispatched ones. */
const atArityFour = (change) =>
  fifth({
    path(plan) {
      const path = cachingPath(plan)
      return plan.families.length === 4 ? (...args) => path(...change(args)) : path
    },
  })

export const callFaults = [
  ...[31, 64, 256, 1000, 1024].map((stride) => ({
    fault: `keys its cache by a * ${stride} + b`,
    strategy: folding((key, index) => key * stride + index),
    rule: EACH_KIND,
    expected: `the case for (k0, k${stride})`,
  })),
  {
    fault: 'packs twelve bits a kind into 32',
    strategy: folding((key, index) => (key << 12) | index),
    rule: EACH_KIND,
    expected: '(k256, k0, k0)',
  },
  {
    fault: 'packs ten bits a kind into 32, for four arguments alone',
    strategy: keyedBy((kinds) =>
      kinds.length === 4
        ? kinds.reduce((key, { index }) => (key << 10) | index, 0)
        : kinds.map(({ index }) => index).join(),
    ),
    rule: EACH_KIND,
    expected: '(k4, k0, k0, k0)',
  },
  {
    fault: 'joins indexes with nothing between',
    strategy: keyedBy((kinds) => kinds.map(({ index }) => index).join('')),
    rule: EVERY_PAIR,
    expected: 'the case for',
  },
  {
    fault: "takes the first family's size for the length of a row",
    strategy: keyedBy((kinds, { families }) =>
      kinds.reduce((key, { index }) => key * families[0].kinds.length + index, 0),
    ),
    rule: EVERY_PAIR,
    expected: 'the case for (k1, k0)',
  },
  {
    fault: 'joins names with a bar',
    strategy: keyedBy((kinds) => kinds.map(({ name }) => name).join('|')),
    rule: 'pairs of kinds whose names read alike when joined find their own cases',
    expected: 'a|a',
  },
  {
    fault: 'forgets the order of the kinds',
    strategy: folding((key, index) => key + 2 ** index),
    rule: ONE_TO_FOUR,
  },
  {
    fault: 'reuses a slot of a full cache, and keeps the key that led to it',
    strategy: fifth({
      path(plan) {
        const [slots, handlers] = [new Map(), []]
        const known = {
          get: (key) => handlers[slots.get(key)],
          set: (key, handler) => (handlers[slots.set(key, slots.size % 1000).get(key)] = handler),
        }
        return cachingPath(plan, { known })
      },
    }),
    rule: EACH_KIND,
    expected: 'the case for',
  },
  {
    fault: 'remembers the kinds of a failed call beside the handler of the one before',
    strategy: fifth({
      path(plan) {
        let lastKey, lastHandler
        return (...args) => {
          const kinds = kindsOf(plan, args)
          if (!kinds) return plan.miss(...args)
          const key = kinds.map(({ index }) => index).join()
          if (key !== lastKey) {
            lastKey = key
            const target = plan.target(kinds)
            if (!target) return plan.miss(...args)
            lastHandler = target.call
          }
          return lastHandler ? lastHandler(...unboxed(plan, args)) : plan.miss(...args)
        }
      },
    }),
    rule: 'a call that fails does so again, and spoils no call after it',
    actual: '["rect","MISSING_CASE","rect","rect"]',
  },
  {
    fault: "keeps a family's caches by the operation's name",
    strategy: fifth({
      pathFor: (name) => (plan) => {
        const caches = (plan.families[0].representation.caches ??= new Map())
        if (!caches.has(name)) caches.set(name, new Map())
        plan.cleanUps.push(() => caches.delete(name))
        return cachingPath(plan, { known: caches.get(name) })
      },
    }),
    rule: 'two operations with one name and one family keep their own cases',
    actual: '[1,1,1]',
  },
  {
    fault: 'keeps its cache after extend',
    strategy: fifth({
      pathFor() {
        const known = new Map()
        return (plan) => cachingPath(plan, { known })
      },
    }),
    rule: 'random new kinds, cases, overrides and undos resolve as a brute-force resolver does',
  },
  {
    fault: 'repeats the third argument as the fourth',
    strategy: atArityFour((args) => args.with(3, args[2])),
    rule: ONE_TO_FOUR,
  },
  {
    fault: 'drops the further arguments after four dispatched ones',
    strategy: atArityFour((args) => args.slice(0, 4)),
    rule: 'handlers get exactly the further arguments that were passed',
    actual: '[]',
  },
  {
    fault: 'takes a result of undefined for a miss',
    strategy: fifth({
      path(plan) {
        const path = cachingPath(plan)
        return (...args) => path(...args) ?? plan.miss(...args)
      },
    }),
    rule: 'a handler runs once, whatever it returns',
  },
  {
    fault: 'checks only the first argument once hot',
    strategy: turningHot(({ plan, cold, kinds, handler }) => (...args) => {
      const given = kindsOf(plan, args)
      return given?.[0] === kinds[0] ? handler(...unboxed(plan, args)) : cold(...args)
    }),
    rule: TOLD_APART,
    actual: '[0,0,7]',
  },
  {
    fault: 'drops the further arguments once hot',
    strategy: turningHot(
      ({ plan, cold }) =>
        (...args) =>
          cold(...args.slice(0, plan.families.length)),
    ),
    rule: TOLD_APART,
    expected: 'after 4999 like it',
  },
  {
    fault: 'reads the index of whatever it is given once hot',
    strategy: turningHot(({ plan, cold, kinds, handler }) => (...args) => {
      const isSame = kinds.every(({ index }, at) => args[at]['~index'] === index)
      return isSame ? handler(...unboxed(plan, args)) : cold(...args)
    }),
    rule: TOLD_APART,
    actual: 'TypeError',
  },
  {
    fault: 'keeps a hot path after a change',
    strategy: fifth({
      pathFor() {
        let calls = 0
        let hot
        return (plan) => {
          const path = cachingPath(plan)
          return (...args) => (++calls > 5000 ? (hot ??= path) : path)(...args)
        }
      },
    }),
    rule: SEES_CHANGES,
    expected: 'overridden',
  },
]
