import { compareRounds, estimate, type Cell, type Comparison } from '../../results/index.ts'
import { least, type Run } from '../run.ts'
import { decide, type Decision } from './decide.ts'
import { offersIn, passCells, type Offer } from './offers.ts'
import { DEFAULT_PASSES, keepsOrder, startsOf, USES, USUAL_USE, type Start, type Use } from './ways.ts'

/** Which package and way to use, and how they stand to everything else that was measured there. */
export interface Answer extends Decision {
  start: Start
  use: Use
  cell: Cell
  passes: number
  packages: Offer[]
  handWritten: Offer[]
  /** What the reader would write by hand. A user's own workload may have none. */
  baseline: Offer | undefined
}

/** What to install and why. The terminal, the JSON, the README and the report all say this. */
export interface Advice {
  /** What to install if in doubt. Undefined when no package may be ranked. */
  overall: Decision | undefined
  /** For each starting point that could be judged, the answer for the usual use. */
  picks: Answer[]
  /** The same for every use. */
  answers: Answer[]
}

export function advise(run: Run): Advice {
  const starts = startsOf(run.results)
  const answers = starts.flatMap((start) => usesOf(run, start).flatMap((use) => answerFor(run, start, use) ?? []))
  const picks = answers.filter(({ use }) => use === USUAL_USE)
  const way = starts[0]!.ways[0]!
  const untimed = run.ranked.map((contender) => ({ contender, way, entry: [], pass: [], rounds: [] }))
  return { overall: picks[0] ?? decide(run.results, starts[0]!, untimed), picks, answers }
}

/** A user's data has one size, and where every way keeps the order, giving it up is no further question. */
function usesOf({ results }: Run, { ways }: Start): Use[] {
  return USES.filter(({ id, members }) =>
    members === USUAL_USE.members ? !(id.endsWith('grouped') && ways.every(keepsOrder)) : !results.userData,
  )
}

/** Undefined unless some way has every cost of every package. One package may stand for the code that all four share. */
export function answerFor(run: Run, start: Start, use: Use): Answer | undefined {
  const passes = use.passes ?? run.results.passes ?? DEFAULT_PASSES
  const measured = start.ways.flatMap((way) => {
    const cell = passCells(run, way).find(({ members, order }) => members === use.members || order === 'natural')
    return cell && (use.anyOrder || keepsOrder(way)) ? { way, cell, offers: offersIn(run, way, cell, passes) } : []
  })
  const whole = measured.find(
    ({ way, offers }) =>
      (way.id === 'packed' && start.ways.length === 1) ||
      run.ranked.every((ranked) => offers.some(({ contender }) => contender === ranked)),
  )
  const offers = measured.flatMap((each) => each.offers)
  const packages = offers.filter(({ contender }) => contender.strategy !== undefined)
  const decision = whole && decide(run.results, start, packages)
  if (!decision) return undefined
  const baseline = whole.offers.find(({ contender }) => contender.id === start.byHand)
  const handWritten = offers.filter(
    (offer) => !packages.includes(offer) && (offer === baseline || offer.contender.id !== start.byHand),
  )
  return { ...decision, start, use, cell: whole.cell, passes, packages, handWritten, baseline }
}

export const costOf = ({ rounds }: Offer): number => estimate(rounds).value

/** An offer's time as a multiple of that of the reader's own code, entry included on both sides. */
export function againstBaseline({ chosen, baseline }: Answer, offer = chosen): Comparison | undefined {
  return baseline && compareRounds(offer.rounds, baseline.rounds)
}

/** The cheapest hand-written code that is shown to beat an offer, and how many times as long the offer takes. */
export function fasterByHand({ chosen, handWritten }: Answer, offer = chosen): (Offer & { times: number }) | undefined {
  const faster = handWritten.flatMap((rival) => {
    const { verdict, value } = compareRounds(offer.rounds, rival.rounds)
    return verdict === 'slower' ? { ...rival, times: value } : []
  })
  return least(faster, costOf)
}
