import type { Topic } from '../../topic.ts'
import { copies } from './copies.ts'
import { randomPlugins } from './random-plugins.ts'
import { retracting } from './retracting.ts'

export const topics: readonly Topic[] = [
  { section: 'F. Reloading and copied values', rules: { ...retracting, ...randomPlugins, ...copies } },
]
