import { holdToArray } from '../../properties/random-edits.ts'
import type { Topic } from '../../topic.ts'
import { saving } from '../collections/saving.ts'
import { searching } from '../collections/searching.ts'
import { rulesFor } from '../collections/subject.ts'
import { handlers } from './handlers.ts'
import { storing } from './storing.ts'
import { packedOf } from './subject.ts'

const section = 'B. Packed collections'

export const topics: readonly Topic[] = [
  { section, rules: storing },
  { section, rules: handlers },
  { section, rules: rulesFor({ ...searching, ...saving }, packedOf, 'packed: ') },
  {
    section,
    rules: {
      'random edits and passes on a packed collection, with writes, go as on a plain array'(subject) {
        holdToArray(subject, 40, 'packed')
      },
    },
  },
]
