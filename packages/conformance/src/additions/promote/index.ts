import type { Topic } from '../../topic.ts'
import { nestedTraits } from './nested-traits.ts'
import { promoting } from './promoting.ts'

export const topics: readonly Topic[] = [{ section: 'H. Promoting later', rules: { ...promoting, ...nestedTraits } }]
