import { compareRounds, type Contender, type Results } from '../../results/index.ts'
import { packageOf } from '../run.ts'
import { needsConversion } from './offers.ts'

/**
 * Speed decides only for a package that is shown to be faster, and takes at most this share of the other's time.
 * Smaller gaps open and close from one process, engine and program to the next, so advice must not hang on them.
 */
export const DECISIVE_RATIO = 0.8

/**
 * What set the chosen package apart. With `speed` it beat all the others decisively, and with `margin` only those that
 * are preferred to it. `order` is the last resort, for a run that measured no sizes.
 */
export type Reason = 'speed' | 'margin' | 'conversion' | 'size' | 'order' | 'alone'

export interface Candidate {
  contender: Contender
  rounds: number[]
}

export interface Decision<Chosen> {
  chosen: Chosen
  reason: Reason
}

/** The one package to install. Undefined when there is none to choose from. */
export function decide<Chosen extends Candidate>(results: Results, candidates: Chosen[]): Decision<Chosen> | undefined {
  const sizeOf = ({ contender }: Candidate) =>
    results.bundles.find((each) => each.program === 'operation' && each.contender === packageOf(contender))
      ?.gzippedBytes
  const converts = ({ contender }: Candidate) => Number(needsConversion(contender))

  // The preferred package stands unless others beat it decisively. Then the same choice is made among those.
  const among = ([preferred, ...others]: Chosen[]): Decision<Chosen> | undefined => {
    if (!preferred) return undefined
    const challengers = others.filter((other) => isDecisive(other, preferred))
    if (challengers.length > 0) return among(challengers)
    if (candidates.length === 1) return { chosen: preferred, reason: 'alone' }
    const beaten = (other: Chosen) => other === preferred || isDecisive(preferred, other)
    if (others.every(beaten)) return { chosen: preferred, reason: candidates.every(beaten) ? 'speed' : 'margin' }
    return { chosen: preferred, reason: !converts(preferred) ? 'conversion' : sizeOf(preferred) ? 'size' : 'order' }
  }
  return among(candidates.toSorted((a, b) => converts(a) - converts(b) || (sizeOf(a) ?? 0) - (sizeOf(b) ?? 0)))
}

function isDecisive(winner: Candidate, loser: Candidate): boolean {
  if (winner.rounds.length === 0 || loser.rounds.length === 0) return false
  const { verdict, value } = compareRounds(winner.rounds, loser.rounds)
  return verdict === 'faster' && value <= DECISIVE_RATIO
}
