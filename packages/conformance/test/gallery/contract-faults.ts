// Faults in what the kit would have supplied, each put into a sound package from outside.
import { attempt, mapHandlers, sound, withBuilder, withCollection, withFamily, withOperation } from './sabotage.ts'

export const contractFaults = [
  {
    fault: 'sorts its kinds',
    strategy: {
      ...sound,
      family: (name, kinds, options) =>
        sound.family(name, Object.fromEntries(Object.entries(kinds).sort(([a], [b]) => (a < b ? -1 : 1))), options),
    },
    rule: 'a family has its name, and kinds lists what can be made, in declared order',
    actual: '["ant","mule","zebra"]',
  },
  {
    fault: 'lets a tag among the fields win',
    strategy: withFamily((real) => ({ make: (name, fields) => real.make(fields?.kind ?? name, fields) })),
    rule: 'make overrides a tag among the fields',
    actual: '"rect"',
  },
  {
    fault: 'marks the argument of from',
    strategy: withFamily((real) => ({
      from(data) {
        const value = real.from(data)
        Reflect.defineProperty(data, Symbol.for('seen'), { value: true })
        return value
      },
    })),
    rule: 'from gives the value for tagged data, and never writes to its argument',
    actual: 'Symbol.for("seen")',
  },
  {
    fault: 'gives the live data as toPlain',
    strategy: withFamily((real) => ({ toPlain: real.data })),
    rule: 'toPlain gives a shallow plain tagged copy',
    expected: 'after a write to the copy: 1',
  },
  {
    fault: 'throws from has',
    strategy: withFamily((real) => ({ has: (candidate) => candidate.constructor !== String && real.has(candidate) })),
    rule: 'has tells values from all else, and never throws',
    actual: 'TypeError',
  },
  {
    fault: 'forgets parents in is',
    strategy: withFamily((real) => ({ is: (value, name) => real.is(value, name) && real.kindOf(value) === name })),
    rule: 'is holds for the kind and all above it',
    actual: '[false,false,false,true]',
  },
  {
    fault: 'does not check cases at definition',
    strategy: withBuilder((real) => ({ cases: real.partial })),
    rule: 'cases throws MISSING_CASE at definition for a gap',
    actual: 'no error',
  },
  {
    fault: 'settles an ambiguity by taking the first candidate',
    strategy: withBuilder((real, families) => ({
      partial(table) {
        const operation = real.partial(table)
        const { ambiguous } = attempt(operation.check, () => ({ ambiguous: [] }))
        for (const [name] of families.length === 1 ? ambiguous : []) {
          operation.extend({ [name]: table[operation.explain(name).candidates[0]] })
        }
        return operation
      },
    })),
    rule: 'no parent outranks another, however near',
    expected: 'AMBIGUOUS_CASE',
  },
  {
    fault: 'ignores flip',
    strategy: withBuilder((real) => ({ symmetric: () => real.symmetric() })),
    rule: 'flip maps the result of a swapped call, and of no other',
    actual: '["circle rect","circle rect","rect rect"]',
  },
  {
    fault: 'wraps what a handler throws',
    strategy: withBuilder((real) => ({
      cases: (table) =>
        real.cases(
          mapHandlers(
            table,
            (handler) =>
              (...args) =>
                attempt(
                  () => handler(...args),
                  (cause) => {
                    throw new Error('A handler failed', { cause })
                  },
                ),
          ),
        ),
    })),
    rule: 'what a handler throws reaches the caller unchanged, and the handler runs once',
    actual: 'A handler failed',
  },
  {
    fault: 'drops all but two further arguments',
    strategy: withBuilder((real, { length }) => ({
      cases: (table) =>
        real.cases(
          mapHandlers(
            table,
            (handler) =>
              (...args) =>
                handler(...args.slice(0, length + 2)),
          ),
        ),
    })),
    rule: 'handlers get exactly the further arguments that were passed',
    expected: 'null,3]',
  },
  {
    fault: 'leaves three-argument ambiguities out of check',
    strategy: withOperation((real) => ({
      check: () => ({ ...real.check(), ambiguous: real.check().ambiguous.filter((names) => names.length < 3) }),
    })),
    rule: 'random hierarchies and tables resolve as a brute-force resolver does',
    expected: 'check()',
  },
  {
    fault: 'reuses ids after clear',
    strategy: withCollection((real) => {
      let [first, next] = [0, 0]
      return { add: (value) => (next = real.add(value)) - first, clear: () => void (real.clear(), (first = next + 1)) }
    }),
    rule: 'add returns a numeric id that is never reused',
    expected: 'distinct ids: 600',
  },
  {
    fault: 'does not group',
    strategy: withCollection((real, collection) => ({ grouped: () => collection })),
    rule: 'grouped goes kind by kind in declared order, and in insertion order within a kind',
    actual: '[1,2,3,4,5,6]',
  },
  {
    fault: 'copies the members into a view',
    strategy: withCollection((real, collection, family) => ({
      only: (name) => sound.collection(family, real.only(name)),
    })),
    rule: 'views stay live',
    actual: '[4,[1,3,5,6]]',
  },
  {
    fault: 'passes over a snapshot',
    strategy: withCollection((real, collection, family) => ({
      forEach: (...args) => sound.collection(family, collection).forEach(...args),
    })),
    rule: 'a member deleted before the pass reaches it is not met',
    actual: '[1,2,3,4,5,6]',
  },
  {
    fault: 'meets each pair in both orders',
    strategy: withCollection((real, collection) => ({
      forEachPair: (...args) => collection.forEachAcross(collection, ...args),
    })),
    rule: 'forEachPair meets each unordered pair once, the earlier member first',
    actual: '21 22',
  },
  {
    fault: 'loses a set after many deletions',
    strategy: withCollection((real, collection) => {
      let deletions = 0
      return {
        delete: (id) => real.delete(id) && ++deletions > 0,
        set: (id, value) => (deletions > 30 && real.get(id) ? collection : real.set(id, value)),
      }
    }),
    rule: 'random edits and passes, with edits during passes, go as on a plain array',
    actual: '"do":"set"',
  },
  {
    fault: 'keeps a total once it has passed over thousands of members, until the members change',
    strategy: withCollection((real, collection) => {
      let kept
      return {
        sum(op, ...further) {
          if (kept?.op !== op || kept.size !== collection.size || kept.size < 5000) {
            kept = { op, size: collection.size, total: real.sum(op, ...further) }
          }
          return kept.total
        },
      }
    }),
    rule: 'after passes over thousands of members, a pass still sees an edit and an override',
    actual: '[2,5]',
  },
  {
    fault: 'throws plain errors',
    strategy: withFamily((real) => ({
      as: (value, name) =>
        attempt(
          () => real.as(value, name),
          ({ message, code }) => {
            throw Object.assign(new Error(message), { code })
          },
        ),
    })),
    rule: 'as gives the live data, or throws WRONG_KIND',
    expected: 'a DispatchError with the code WRONG_KIND',
  },
  {
    fault: 'suggests no name',
    strategy: withFamily((real) => ({
      make: (name, fields) =>
        attempt(
          () => real.make(name, fields),
          (error) => {
            throw error.code === 'UNKNOWN_KIND' ? new sound.DispatchError(error.code, `No kind ${name}.`) : error
          },
        ),
    })),
    rule: 'an unknown name throws UNKNOWN_KIND, and a misspelt one gets the nearest real one',
    expected: 'mentions circle',
  },
  {
    fault: 'probes for eval with specialize off',
    strategy: withFamily(
      () => (
        attempt(
          () => new Function(''),
          () => undefined,
        ),
        {}
      ),
    ),
    rule: 'with specialize off, Function and eval are never touched',
    actual: '1',
  },
  {
    fault: "writes a family's name into generated source",
    strategy: withFamily(
      (real, { name }) => (
        attempt(
          () => new Function(`return ${JSON.stringify(name)}`),
          () => undefined,
        ),
        {}
      ),
    ),
    path: 'specialised',
    rule: 'generated source holds no text from the user',
    actual: 'Family',
  },
  {
    fault: 'has no fallback when the engine refuses',
    strategy: withFamily(() => (new Function(''), {})),
    path: 'specialised',
    rule: 'if the engine refuses to generate from the start, the portable path takes over',
    actual: 'EvalError',
  },
  {
    fault: 'asks the engine once, and trusts the answer',
    strategy: withFamily((real) => {
      const generates = attempt(
        () => new Function(''),
        () => false,
      )
      return { extend: (kinds) => (generates && new Function(''), real.extend(kinds)) }
    }),
    path: 'specialised',
    rule: 'if the engine refuses to generate only later, the portable path takes over',
    actual: 'EvalError',
  },
  {
    fault: 'rebuilds at every change',
    strategy: withOperation((real) => ({
      override: (table) => (
        attempt(
          () => new Function(''),
          () => undefined,
        ),
        real.override(table)
      ),
    })),
    path: 'specialised',
    rule: 'hundreds of changes in a row cost one rebuild',
    actual: '299',
  },
  {
    fault: 'opens every family',
    strategy: { ...sound, family: (name, kinds, options) => sound.family(name, kinds, { ...options, open: true }) },
    rule: 'extend on a closed family throws CLOSED_FAMILY',
    actual: 'no error',
  },
  {
    fault: 'keeps half of a failed extend',
    strategy: withOperation((real) => ({
      extend(table) {
        const undos = Object.entries(table).map(([key, entry]) => real.extend({ [key]: entry }))
        return () => undos.forEach((undo) => undo())
      },
    })),
    rule: 'a signature that is there already throws DUPLICATE_CASE, and nothing is added',
    actual: '["square",2]',
  },
  {
    fault: 'undoes the latest override, whichever was asked for',
    strategy: withOperation((real) => {
      const undos = []
      return { override: (table) => (undos.push(real.override(table)), () => undos.pop()?.()) }
    }),
    rule: 'overrides stack, the latest outermost, and are undone in any order',
    expected: 'c(b(2))',
  },
  {
    fault: 'drops an older override when a case is added',
    strategy: withOperation((real) => {
      const undos = []
      return {
        override: (table) => (undos.push(real.override(table)), undos.at(-1)),
        extend: (table) => (undos.at(-2)?.(), real.extend(table)),
      }
    }),
    rule: 'random new kinds, cases, overrides and undos resolve as a brute-force resolver does',
    expected: 'override',
  },
  {
    fault: 'reads two rows of promotions at most',
    strategy: withBuilder((real) => ({
      promoting: (table) => real.promoting(Object.fromEntries(Object.entries(table).slice(0, 2))),
    })),
    rule: 'random promotions resolve as a brute-force resolver does',
    actual: '"steps"',
  },
  {
    fault: 'ignores schemas',
    strategy: { ...sound, kind: () => sound.kind() },
    rule: "make and from check the fields, and throw INVALID_FIELDS with the schema's issues",
    expected: 'INVALID_FIELDS',
  },
]
