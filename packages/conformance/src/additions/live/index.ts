import { holdToArray } from '../../properties/random-edits.ts'
import type { Topic } from '../../topic.ts'
import { saving } from '../collections/saving.ts'
import { searching } from '../collections/searching.ts'
import { rulesFor } from '../collections/subject.ts'
import { liveOf } from '../packed/subject.ts'
import { references } from './references.ts'

const section = 'J. Live packed collections'

export const topics: readonly Topic[] = [
  { section, rules: references },
  { section, rules: rulesFor({ ...searching, ...saving }, liveOf, 'live: ') },
  {
    section,
    rules: {
      'random edits and passes, with references kept and used later, go as on a plain array'(subject) {
        holdToArray(subject, 40, 'live')
      },
    },
  },
]
