import { compareRounds, estimate, geometricMean, type Cell, type Comparison } from '../../results/index.ts'
import { least, type Run } from '../run.ts'
import { decide, type Candidate, type Decision } from './decide.ts'
import { entrants, offerOf, passCells, type Offer, type Usage } from './offers.ts'
import { DEFAULT_PASSES, questionsFor, type Situation, type Way } from './ways.ts'

/** Which package to install for one way of use, and how it stands to everything else that was measured there. */
export interface Answer extends Decision<Offer> {
  way: Way
  cell: Cell
  usage: Usage
  packages: Offer[]
  handWritten: Offer[]
  /** The switch, which takes the data as it is. A user's own workload may have none. */
  baseline: Offer | undefined
}

/** What to install and why. The terminal, the JSON and the report all say this. */
export interface Advice {
  usage: Usage
  /** Undefined when no package may be ranked. */
  overall: Decision<Candidate> | undefined
  /** The situations whose passes the run timed. One has no answer when any of its other costs is missing. */
  situations: (Situation & { answer: Answer | undefined })[]
  answers: Answer[]
}

export function advise(run: Run): Advice {
  // Plain data is dearer to take in, and more common.
  const usage = { passes: run.results.passes ?? DEFAULT_PASSES, plain: true }
  const situations = questionsFor(run.results).situations.flatMap((situation) => {
    const { way, members, passes = usage.passes } = situation
    const cell = passCells(run, way).find((each) => members === undefined || each.members === members)
    return cell ? [{ ...situation, answer: answerFor(run, way, cell, { ...usage, passes }) }] : []
  })
  const answers = situations.flatMap(({ answer }) => answer ?? [])
  return { usage, situations, answers, overall: decide(run.results, acrossSituations(run, answers)) }
}

/** Undefined unless every package has every one of its costs. */
export function answerFor(run: Run, way: Way, cell: Cell, usage: Usage): Answer | undefined {
  const offersOf = (contenders: Run['ranked']) =>
    contenders.flatMap((each) => offerOf(run, way, cell, each, usage) ?? [])
  // Packed collections are the same code in every package, so one may stand for all.
  const wanted = way.role === 'packed' ? entrants(run, cell, 'packed') : run.ranked
  const packages = offersOf(wanted)
  const decision = packages.length === wanted.length && decide(run.results, packages)
  if (!decision) return undefined
  const handWritten = offersOf(entrants(run, cell, 'hand-written'))
  const baseline = handWritten.find(({ contender }) => contender.id === 'switch')
  return { ...decision, way, cell, usage, packages, handWritten, baseline }
}

/** Each package's geometric mean over the situations in which all of them ran, round by round. */
function acrossSituations(run: Run, answers: Answer[]): Candidate[] {
  const offers = answers.flatMap(({ way, packages }) => (way.role === 'strategy' ? packages : []))
  const length = offers.length > 0 ? Math.min(...offers.map(({ rounds }) => rounds.length)) : 0
  return run.ranked.map((contender) => {
    const own = offers.filter((offer) => offer.contender === contender)
    const inRound = (round: number) => geometricMean(own.map(({ rounds }) => rounds[round]!))
    return { contender, rounds: Array.from({ length }, (_, round) => inRound(round)) }
  })
}

export const costOf = ({ rounds }: Candidate): number => estimate(rounds).value

/** An offer's time as a multiple of the switch's, entry included on both sides. */
export function againstBaseline({ chosen, baseline }: Answer, offer = chosen): Comparison | undefined {
  return baseline && compareRounds(offer.rounds, baseline.rounds)
}

/** The cheapest of the offers that are shown to be faster than `chosen`. */
export function fasterThan(chosen: Offer, offers: Offer[]): Offer | undefined {
  const faster = offers.filter(({ rounds }) => compareRounds(rounds, chosen.rounds).verdict === 'faster')
  return least(faster, costOf)
}
