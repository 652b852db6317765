import type { Topic } from '../../topic.ts'
import { sameKinds } from './same-kinds.ts'
import { wrappers } from './wrappers.ts'

export const topics: readonly Topic[] = [
  { section: 'G. Same kinds and wrappers', rules: { ...sameKinds, ...wrappers } },
]
