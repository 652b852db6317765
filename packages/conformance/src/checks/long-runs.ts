// A strategy may change its ways once something has been used thousands of times. No other check goes on so long.
import { equal, outcome, throws } from '../expect.ts'
import { contents, nonValues, shapes } from '../fixtures.ts'
import type { Data, Handler, Subject } from '../subject.ts'
import { tableOf } from '../tables.ts'
import type { Topic } from '../topic.ts'

const LONG_RUN = 12_000

/** Repeats an action that gives the number of its round, and stops at the first wrong answer. */
function runLong(what: string, action: (round: number) => unknown): void {
  for (let round = 0; round < LONG_RUN; round++) {
    const answer = action(round)
    if (answer !== round) equal(answer, round, `${what}, after ${round} like it`)
  }
}

/**
 * For each number of dispatched arguments, an operation that has met only circles for a long time. `call` varies the
 * last dispatched argument, and `at` puts an entry under a name in that place.
 */
function busyOperations(subject: Subject) {
  return [0, 1, 2, 3].map((before) => {
    const fixture = shapes(subject, { open: true })
    const { Shape, circle } = fixture
    const leading = <Item>(item: Item) => Array<Item>(before).fill(item)
    const at = <Entry>(name: string, entry: Entry) => tableOf([[[...leading('circle'), name], entry]])
    const busy = subject
      .operation('busy', ...leading(Shape), Shape)
      .partial(at('circle', (...args: Data[]) => (args.length === before + 2 ? args.at(-1) : args.slice(before + 1))))
    busy.extend(at('rect', (...args: Data[]) => `rect ${args[before]!.w}`))
    const circles = leading(circle)
    const call = (last: unknown, ...further: unknown[]) => busy(...circles, last, ...further)
    runLong(`a call on ${before + 1} dispatched arguments and a further one`, (round) => call(circle, round))
    return { ...fixture, busy, call, at }
  })
}

export const longRuns: Topic = {
  section: '4. Errors, limits and generated code',
  rules: {
    'after thousands of like calls, other kinds, other arguments and non-values are still told apart'(subject) {
      for (const { circle, rect, square, call } of busyOperations(subject)) {
        equal([call(rect, 0), call(square, 0), call(circle, 7)], ['rect 2', 'rect 4', 7])
        equal([call(circle), call(circle, 1, 2, 3)], [[], [1, 2, 3]], 'the further arguments')
        for (const bad of nonValues()) throws(subject, 'UNKNOWN_KIND', () => call(bad, 0))
      }
    },

    'after thousands of calls, an operation still sees an override, a new kind, a new case and each undo'(subject) {
      for (const { Shape, circle, busy, call, at } of busyOperations(subject)) {
        const undoOverride = busy.override(at('circle', (): Handler => () => 'overridden'))
        equal(call(circle, 7), 'overridden')
        undoOverride()
        const dot = Shape.extend({ dot: subject.kind() }).make('dot')
        const answers = () => [call(circle, 7), outcome(subject, () => call(dot, 7))]
        equal(answers(), [7, 'MISSING_CASE'])
        const undoCase = busy.extend(at('dot', () => 'dot'))
        equal(answers(), [7, 'dot'])
        undoCase()
        equal(answers(), [7, 'MISSING_CASE'])
      }
    },

    'after thousands of like values, each is still its own, and the next may have other fields'(subject) {
      const { Shape } = shapes(subject)
      const entrances = {
        make: (fields: object) => Shape.make('circle', fields),
        from: (fields: object) => Shape.from({ kind: 'circle', ...fields }),
      }
      for (const [name, enter] of Object.entries(entrances)) {
        const values = Array.from({ length: LONG_RUN }, (_, n) => enter({ n }))
        runLong(`a value by ${name}`, (round) => Shape.data(values[round]).n)
        for (const fields of [{ n: 'text', w: 1 }, { w: 1 }, {}]) {
          equal(contents(Shape, enter(fields)), { kind: 'circle', ...fields }, `the next value by ${name}`)
        }
      }
    },

    'after passes over thousands of members, a pass still sees an edit and an override'(subject) {
      const { Shape, circle, rect, width } = shapes(subject)
      const members = subject.collection(Shape, Array(LONG_RUN / 2).fill(circle))
      const sums = () => [members.sum(width) - LONG_RUN, members.grouped().sum(width) - LONG_RUN]
      for (let round = 0; round < 4; round++) equal(sums(), [0, 0])
      const id = members.add(rect)
      equal(sums(), [2, 2])
      width.override({ rect: () => () => 5 })
      equal(sums(), [5, 5])
      members.delete(id)
      equal(sums(), [0, 0])
    },
  },
}
