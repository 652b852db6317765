import { compareRounds, LEAST_ROUNDS, type Results } from '../../results/index.ts'
import { TAKEN_BY } from '../../workloads/reader/problem.ts'
import { packageOf } from '../run.ts'
import type { Offer } from './offers.ts'
import type { Start } from './ways.ts'

/**
 * Speed decides only for an offer that takes at most this share of the other's time. Smaller gaps open and close from
 * one process, engine and program to the next, so advice must not hang on them.
 */
export const DECISIVE_RATIO = 0.8

/**
 * What set the chosen offer apart. With `speed` it beat all the others decisively, and with `margin` only those that
 * are preferred to it. `order` is the last resort, for a run that measured no sizes.
 */
export type Reason = 'speed' | 'margin' | 'conversion' | 'way' | 'size' | 'order' | 'alone'

export interface Decision {
  chosen: Offer
  reason: Reason
  /** The offer that would stand but for speed, if that is another. */
  displaced: Offer | undefined
}

/** The one package and way to use. Undefined when there is none to choose from. */
export function decide({ bundles }: Results, start: Start, offers: Offer[]): Decision | undefined {
  const sizeOf = (name: string) => bundles.find((each) => each.program === 'operation' && each.contender === name)
  // In the order in which they count. Less is better.
  const preferences: [Reason, (offer: Offer) => number][] = [
    ['conversion', ({ contender }) => Number(!TAKEN_BY[start.id].includes(packageOf(contender)))],
    ['way', ({ way }) => start.ways.indexOf(way)],
    ['size', ({ contender }) => sizeOf(packageOf(contender))?.gzippedBytes ?? Number.MAX_VALUE],
  ]
  const difference = (a: Offer, b: Offer) => preferences.find(([, cost]) => cost(a) !== cost(b))
  const ranked = offers.toSorted((a, b) => {
    const [, cost] = difference(a, b) ?? []
    return cost ? cost(a) - cost(b) : 0
  })

  // The preferred offer stands unless others beat it decisively. Then the same choice is made among those.
  const among = ([chosen, ...others]: Offer[]): Decision | undefined => {
    if (!chosen) return undefined
    const challengers = others.filter((other) => isDecisive(other, chosen))
    if (challengers.length > 0) return among(challengers)
    const isClose = (other: Offer) => other !== chosen && !isDecisive(chosen, other)
    const rival = others.find(isClose)
    const unrivalled = offers.length === 1 ? 'alone' : offers.some(isClose) ? 'margin' : 'speed'
    const reason = rival ? (difference(chosen, rival)?.[0] ?? 'order') : unrivalled
    return { chosen, reason, displaced: chosen === ranked[0] ? undefined : ranked[0] }
  }
  return among(ranked)
}

/** Three rounds give so wide an interval that chance would decide, so a saving in every round counts as shown too. */
function isDecisive({ rounds: own }: Offer, { rounds: theirs }: Offer): boolean {
  const paired = own.slice(0, theirs.length)
  if (paired.length === 0) return false
  const { verdict, value } = compareRounds(own, theirs)
  const always = paired.length >= LEAST_ROUNDS && paired.every((time, round) => time <= DECISIVE_RATIO * theirs[round]!)
  return always || (verdict === 'faster' && value <= DECISIVE_RATIO)
}
