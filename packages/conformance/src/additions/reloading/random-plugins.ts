import { array, nat, record } from 'fast-check'
import { equal, outcome } from '../../expect.ts'
import { hierarchies, declare, isUnder, kindsOf, namesOf } from '../../properties/hierarchy.ts'
import { hold, pick } from '../../properties/hold.ts'
import { allCalls, casesFor, compareCalls, entriesFrom } from '../../properties/operations.ts'
import type { Topic } from '../../topic.ts'
import { retractOf } from './subject.ts'

const inputs = record({
  base: hierarchies(),
  arity: nat(1).map((more) => 1 + more),
  signatures: array(array(nat(839), { minLength: 2, maxLength: 2 }), { maxLength: 6 }),
  // Each step loads one of three plugins under a parent, or unloads it if it is loaded.
  script: array(record({ plugin: nat(2), parent: nat(839) }), { minLength: 3, maxLength: 8 }),
})

export const randomPlugins: Topic['rules'] = {
  'after plugins come and go at random, calls and views go as in a family declared that way'(subject) {
    hold(inputs, 25, ({ base, arity, signatures, script }) => {
      const family = declare(subject, base, true)
      const entries = entriesFrom(base, arity, signatures)
      const operation = subject.operation('random', ...Array.from({ length: arity }, () => family))
      const random = operation.partial(casesFor(entries))
      const members = subject.collection(family)
      const views = namesOf(base).map((key) => [key, members.only(key)] as const)
      const made = new Map<string, unknown>()
      let hierarchy = base

      for (const { plugin, parent } of script) {
        const name = `plugin${plugin}`
        const parents = [pick(namesOf(base), parent)]
        if (namesOf(hierarchy).includes(name)) {
          retractOf(subject)(family, name)
          hierarchy = hierarchy.filter((node) => node.name !== name)
        } else {
          family.extend({ [name]: subject.kind().is(...parents) })
          hierarchy = [...hierarchy, { name, isTrait: false, parents }]
          if (!made.has(name)) members.add(made.set(name, family.make(name)).get(name))
        }
        compareCalls(subject, family, random, allCalls({ hierarchy, entries, symmetric: false }, arity))
        equal([...family.kinds].sort(), kindsOf(hierarchy).sort(), 'the kinds')
        for (const [kind, value] of made) {
          const isLoaded = namesOf(hierarchy).includes(kind)
          const found = outcome(subject, () => family.kindOf(value))
          equal(found, isLoaded ? kind : 'UNKNOWN_KIND', `the first ${kind}`)
          if (!isLoaded) continue
          for (const [key, view] of views) {
            equal([...view].includes(value), isUnder(hierarchy, kind, key), `whether only(${key}) has the ${kind}`)
          }
        }
      }
    })
  },
}
