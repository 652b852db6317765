import { array, constantFrom, record } from 'fast-check'
import type { Subject } from '../subject.ts'
import type { Topic } from '../topic.ts'
import { hierarchies } from './hierarchy.ts'
import { hold } from './hold.ts'
import { Lockstep, type Sort } from './lockstep.ts'
import { steps } from './script.ts'

/** Runs random scripts on one sort of collection, beside a plain array. */
export function holdToArray(subject: Subject, runs: number, sort: Sort): void {
  const script = array(steps(2, sort !== 'collection'), { maxLength: 14, size: 'max' })
  const inputs = record({ hierarchy: hierarchies(), count: constantFrom(5, 12, 45, 120), script })
  hold(inputs, runs, ({ hierarchy, count, script }) => {
    const lockstep = new Lockstep(subject, hierarchy, sort)
    lockstep.take({ do: 'add', kind: 0, count })
    for (const step of script) lockstep.take(step)
    lockstep.finish()
  })
}

export const randomEdits: Topic = {
  section: '3. Collections',
  rules: {
    'random edits and passes, with edits during passes, go as on a plain array'(subject) {
      holdToArray(subject, 120, 'collection')
    },
  },
}
