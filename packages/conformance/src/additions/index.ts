import type { Addition, Strategy } from '@polykind/contract'
import type { Topic } from '../topic.ts'
import { topics as collections } from './collections/index.ts'
import { topics as defaults } from './defaults/index.ts'
import { topics as guards } from './guards/index.ts'
import { topics as packed } from './packed/index.ts'
import { topics as reloading } from './reloading/index.ts'
import { topics as schemas } from './schemas/index.ts'
import { topics as trees } from './trees/index.ts'

const additions: Record<Addition, readonly Topic[]> = {
  collections,
  packed,
  guards,
  schemas,
  trees,
  reloading,
  defaults,
}
const names = Object.keys(additions) as Addition[]

function claims(strategy: Strategy, name: Addition): boolean {
  const claimed: unknown = strategy.strategy?.additions
  return Array.isArray(claimed) && claimed.includes(name)
}

/** The checks of the additions that a strategy claims. */
export const claimedTopics = (strategy: Strategy): Topic[] =>
  names.flatMap((name) => (claims(strategy, name) ? additions[name] : []))

/** The additions that a strategy does not claim. */
export const unclaimed = (strategy: Strategy): Addition[] => names.filter((name) => !claims(strategy, name))
