// Faults in what a value is.
import { boxes, fifth } from './fifth.ts'

const LIKE_VALUES = 'after thousands of like values, each is still its own, and the next may have other fields'

/** `change` takes the sound representation, and returns the members to replace. */
function representing(change) {
  return fifth({
    represent(family) {
      const real = boxes(family)
      return { ...real, ...change(real, family) }
    },
  })
}

export const valueFaults = [
  {
    fault: "keeps a kind's index in a byte",
    strategy: representing((real, { kinds }) => ({
      kindOf: (value) => real.kindOf(value) && kinds[value['~index'] & 255],
    })),
    rule: 'among many kinds, each kind in each argument finds its own case',
    expected: '(k256)',
  },
  {
    fault: "takes another family's value by its index",
    strategy: representing((real, { kinds }) => ({ kindOf: (candidate) => kinds[candidate?.['~index']] })),
    rule: 'an argument that is no value throws UNKNOWN_KIND, even under _',
    actual: 'no error',
  },
  {
    fault: 'copies only the fields that it has met, once hot',
    strategy: representing((real) => ({
      maker(kind, sample) {
        const make = real.maker(kind, sample)
        const met = new Set()
        let made = 0
        return (fields) => {
          if (++made < 5000) for (const key of Object.keys(fields)) met.add(key)
          return make(Object.fromEntries(Object.entries(fields).filter(([key]) => met.has(key))))
        }
      },
    })),
    rule: LIKE_VALUES,
    expected: 'the next value by make',
  },
  {
    fault: 'takes its boxes from a ring of 8,192',
    strategy: representing((real) => ({
      maker(kind, sample) {
        const make = real.maker(kind, sample)
        const ring = []
        let made = 0
        return (fields) => {
          const fresh = make(fields)
          return Object.assign((ring[made++ % 8192] ??= fresh), fresh)
        }
      },
    })),
    rule: LIKE_VALUES,
    actual: '8192',
  },
]
