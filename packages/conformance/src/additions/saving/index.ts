import type { Topic } from '../../topic.ts'
import { collectionOf, rulesFor } from '../collections/subject.ts'
import { randomWorlds } from './random-worlds.ts'
import { recording } from './recording.ts'

const section = 'K. Exact saving'

export const topics: readonly Topic[] = [
  { section, rules: rulesFor(recording, collectionOf) },
  { section, rules: randomWorlds },
]
