import { watchGeneration } from '../code-generation.ts'
import { equal, Mismatch, show } from '../expect.ts'
import { heat } from '../fixtures.ts'
import type { Subject } from '../subject.ts'
import type { Topic } from '../topic.ts'

// In every name, tag, field and handler of the program below. A quoted or escaped copy would still show it.
const marker = 'zqUser'
const numericTag = 7355608

/** Uses all that a strategy might specialise, and checks the results. `midway` runs once the code is hot. */
function exercise({ family, kind, trait, operation, collection }: Subject, midway?: () => void): void {
  const [left, right, role, late, field] = [
    `${marker}A`,
    `${marker}"'\`\n*/`,
    `${marker}Role`,
    `${marker}Late`,
    `${marker}N`,
  ]
  const Pair = family(
    `${marker}Family`,
    { [role]: trait(), [left]: kind().tagged(numericTag), [right]: kind().is(role) },
    { tag: `${marker}Tag`, open: true },
  )
  const one = operation(`${marker}One`, Pair).cases({
    [left]: (data) => data[field],
    [role]: (data) => data.zqUserAbsent ?? 6,
  })
  const two = operation(`${marker}Two`, Pair, Pair)
    .symmetric()
    .cases({ [left]: { [role]: () => 1 }, _: { _: () => 0 } })
  const [a, b] = [Pair.make(left, { [field]: 1 }), Pair.from({ [`${marker}Tag`]: right, [field]: 2 })]
  const members = collection(Pair, [b, a, b])
  const sums = () => [members.sum(one), members.grouped().sum(one)]
  heat(() =>
    equal([one(Pair.make(left, { [field]: 1 })), one(b), two(b, a), two(a, a), sums()], [1, 6, 1, 0, [13, 13]]),
  )

  midway?.()
  equal([one(a), two(a, b), sums()], [1, 1, [13, 13]])
  const undo = one.override({ [left]: (next) => (data) => 10 * Number(next(data)) })
  const c = Pair.extend({ [late]: kind().is(role) }).make(late, { [field]: 3 })
  members.add(c)
  const three = operation(`${marker}Three`, Pair, Pair, Pair).cases({ _: { _: { [role]: () => 1, _: () => 0 } } })
  heat(() => {
    equal([one(a), one(c), two(c, a), three(a, b, c), three(c, b, a), sums()], [10, 6, 1, 1, 0, [28, 28]])
    for (const view of [members, members.grouped()]) {
      let calls = 0
      view.forEach(one, marker)
      view.forEachPair(two)
      view.forEachAcross(view, two)
      view.forEachAcross(view, () => calls++)
      const total = view.reduce(one, (sum, result) => sum + Number(result), 0)
      const counts = [view.only(role).map(one).length, view.filter(one).length, view.findPairs(two).length]
      equal([calls, total, counts], [16, 28, [3, 4, 3]])
    }
  })
  undo()
  equal(sums(), [19, 19])
}

export const withoutGeneration: Topic = {
  section: '4. Errors, limits and generated code',
  only: 'portable',
  rules: {
    'with specialize off, Function and eval are never touched'(subject) {
      equal(watchGeneration(true, () => exercise(subject)).length, 0, 'attempts to generate code')
    },
  },
}

export const withGeneration: Topic = {
  section: '4. Errors, limits and generated code',
  only: 'specialised',
  rules: {
    'generated source holds no text from the user'(subject) {
      for (const source of watchGeneration(false, () => exercise(subject))) {
        const at = source.search(new RegExp(`${marker}|${numericTag}`))
        if (at >= 0)
          throw new Mismatch('no name, tag or handler in the source', show(source.slice(Math.max(0, at - 60), at + 60)))
      }
    },

    'if the engine refuses to generate only later, the portable path takes over'(subject) {
      watchGeneration(false, (engine) => exercise(subject, () => (engine.refuses = true)))
    },

    'if the engine refuses to generate from the start, the portable path takes over'(subject) {
      watchGeneration(true, () => exercise(subject))
    },
  },
}
