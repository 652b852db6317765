// The advice in words, for the terminal and the report alike.
import { STRATEGIES } from '../../contenders/names.ts'
import type { Contender, Verdict } from '../../results/index.ts'
import type { StartId } from '../../workloads/reader/problem.ts'
import { groupBy, packageOf, type Run } from '../run.ts'
import { cellLabel, listed, multiple, passesOf, phrases } from '../wording.ts'
import { againstBaseline, fasterByHand, type Advice, type Answer } from './advise.ts'
import { DECISIVE_RATIO, type Decision, type Reason } from './decide.ts'
import { breakEven, type Offer } from './offers.ts'

export const DECISIVE_SAVING = `${Math.round(100 * (1 - DECISIVE_RATIO))}%`

const REASONS: Record<Reason, string> = {
  speed: 'No other package or way comes close.',
  margin: 'Another choice is close.',
  conversion: 'No other package or way is clearly faster, and it takes what you have as it is.',
  way: 'No other package or way is clearly faster, and it has the least to set up.',
  size: 'No other package or way is clearly faster, and it is the smallest.',
  order: 'No other package or way is clearly faster, and it is listed first.',
  alone: 'It is the only one that was ranked.',
}

const VERDICTS: Record<Verdict, string> = {
  faster: 'a win',
  slower: 'a loss',
  tie: 'a tie',
  inconclusive: 'inconclusive',
}

/** What a package has that the reader's own code has not. */
const IN_RETURN: Record<StartId, string> = {
  plain: 'the compiler names any missing case, on one argument or several, and the same cases serve every way to loop',
  classes: 'you add an operation without editing a class, and can dispatch on two arguments',
  untagged: 'you say once how each kind is recognised, and the compiler names any missing case',
  nodes: 'you write no class and no accept method for a node, and one case can serve several kinds',
}

export const INSTALL_STEPS =
  'Run the first line in a built clone of Polykind, move the tarball to your project, and run the second there:'

const isOurs = (contender: Contender) => STRATEGIES.includes(packageOf(contender))

export const registryName = (contender: Contender): string =>
  isOurs(contender) ? `@polykind/${packageOf(contender)}` : (contender.package ?? contender.id)

/** None for a user's own strategy. */
export function installLines(contender: Contender): string[] {
  const tarball = `polykind-${packageOf(contender)}-${contender.version ?? '*'}.tgz`
  return isOurs(contender) ? [`npm pack -w ${registryName(contender)}`, `npm install ./${tarball}`] : []
}

export function headlineOf({ results }: Run, { overall }: Advice): string {
  if (!overall) return 'No package can be recommended from this run.'
  return `${results.userData ? 'For this data' : 'If in doubt'}, install ${registryName(overall.chosen.contender)}.`
}

/** What the headline rests on, and when it does not hold. */
export function basisOf({ overall, picks }: Advice): string {
  if (!overall) return 'None passed both the conformance suite and the checksums.'
  if (picks.length === 0) return 'Speed did not decide: not every cost was measured.'
  const startsIn = (answers: Answer[]) => listed(answers.map(({ start }) => start.title.toLowerCase()))
  const [own, ...others] = groupBy(picks, ({ chosen }) => packageOf(chosen.contender))
  if (picks.length === 1) return reasonOf(overall)
  if (others.length === 0) return 'It is the choice from every starting point that was measured.'
  const instead = others.map((same) => ` For ${startsIn(same)}, install ${packageOf(same[0].chosen.contender)}.`)
  return `It is the choice for ${startsIn(own!)}.${instead.join('')}`
}

/** Such as `union-dispatch, with a grouped pass`. */
export const choiceOf = ({ contender, way }: Offer): string => `${packageOf(contender)}, with ${way.name}`

export const settingOf = ({ cell, passes }: Answer): string => phrases(cellLabel(cell), passesOf(passes))

export function reasonOf({ reason, displaced }: Decision): string {
  const gain = displaced && `It saves at least ${DECISIVE_SAVING} of the time of ${choiceOf(displaced)}. `
  return reason === 'speed' ? REASONS.speed : (gain ?? '') + REASONS[reason]
}

export function breakEvenText(offer: Offer, other: Offer | undefined): string {
  if (!other) return 'not measured'
  const passes = breakEven(offer, other)
  if (typeof passes === 'number') return passesOf(Number(passes.toPrecision(2)))
  return { free: 'no entry cost', never: 'never', unknown: 'inconclusive' }[passes]
}

/** For a choice that costs more to enter than the reader's own code, and wins that back. */
export function repaidText({ chosen, baseline }: Answer): string {
  const passes = baseline && breakEven(chosen, baseline)
  return typeof passes === 'number' && passes > 1 ? `Break-even: ${breakEvenText(chosen, baseline)}.` : ''
}

/** Why this answer, how it stands to hand-written code, and what it gives where that is faster. */
export function sentencesOf(answer: Answer): string {
  const [ratio, rival] = [againstBaseline(answer), fasterByHand(answer)]
  const own = answer.baseline?.contender
  return [
    reasonOf(answer),
    ratio && `It takes ${multiple(ratio.value)} the time of the ${own!.label}: ${VERDICTS[ratio.verdict]}.`,
    ratio?.twoModes && 'Its processes fell into two modes.',
    repaidText(answer),
    rival && rival.contender !== own && `It takes ${multiple(rival.times)} the time of the ${rival.contender.label}.`,
  ]
    .filter(Boolean)
    .join(' ')
}

export const inReturn = ({ start }: Answer): string =>
  `Where hand-written code is faster, this is what you get in return: ${IN_RETURN[start.id]}.`
