import type { Addition, LaterAddition, Strategy } from '@polykind/contract'
import type { Topic } from '../topic.ts'
import { topics as collections } from './collections/index.ts'
import { topics as coverage } from './coverage/index.ts'
import { topics as defaults } from './defaults/index.ts'
import { topics as guards } from './guards/index.ts'
import { topics as live } from './live/index.ts'
import { topics as packed } from './packed/index.ts'
import { topics as promote } from './promote/index.ts'
import { topics as reloading } from './reloading/index.ts'
import { topics as saving } from './saving/index.ts'
import { topics as schemas } from './schemas/index.ts'
import { topics as treeOptions } from './tree-options/index.ts'
import { topics as trees } from './trees/index.ts'

type AnyAddition = Addition | LaterAddition

const additions: Record<AnyAddition, readonly Topic[]> = {
  collections,
  packed,
  guards,
  schemas,
  trees,
  reloading,
  defaults,
  promote,
  coverage,
  live,
  saving,
  treeOptions,
}
const names = Object.keys(additions) as AnyAddition[]

function claims(strategy: Strategy, name: AnyAddition): boolean {
  const claimed: unknown = strategy.strategy?.additions
  return Array.isArray(claimed) && claimed.includes(name)
}

/** The checks of the additions that a strategy claims. */
export const claimedTopics = (strategy: Strategy): Topic[] =>
  names.flatMap((name) => (claims(strategy, name) ? additions[name] : []))

/** The additions that a strategy does not claim. */
export const unclaimed = (strategy: Strategy): AnyAddition[] => names.filter((name) => !claims(strategy, name))
