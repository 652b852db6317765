import { array, constantFrom, record } from 'fast-check'
import type { Topic } from '../topic.ts'
import { hierarchies } from './hierarchy.ts'
import { hold } from './hold.ts'
import { Lockstep } from './lockstep.ts'
import { steps } from './script.ts'

export const randomEdits: Topic = {
  section: '3. Collections',
  rules: {
    'random edits and passes, with edits during passes, go as on a plain array'(subject) {
      const script = array(steps(2), { maxLength: 14, size: 'max' })
      const inputs = record({ hierarchy: hierarchies(), count: constantFrom(5, 12, 45, 120), script })
      hold(inputs, 120, ({ hierarchy, count, script }) => {
        const lockstep = new Lockstep(subject, hierarchy)
        lockstep.take({ do: 'add', kind: 0, count })
        for (const step of script) lockstep.take(step)
        lockstep.finish()
      })
    },
  },
}
