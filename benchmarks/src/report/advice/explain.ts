// The advice in words, for the terminal and the report alike.
import { counted } from '../../input/printable.ts'
import { compareRounds, type Contender, type Verdict } from '../../results/index.ts'
import { least, packageOf, type Run } from '../run.ts'
import { multiple, passesOf, phrases } from '../wording.ts'
import { againstBaseline, costOf, fasterThan, type Advice, type Answer } from './advise.ts'
import { DECISIVE_RATIO, type Reason } from './decide.ts'
import { breakEven, type Offer } from './offers.ts'

export const DECISIVE_SAVING = `${Math.round(100 * (1 - DECISIVE_RATIO))}%`

const REASONS: Record<Reason, string> = {
  speed: 'Speed decided: it is the fastest package.',
  margin: 'Speed ruled out the usual choice, and another package is close.',
  conversion: 'Speed did not decide: it needs no conversion.',
  size: 'Speed did not decide among the fastest: it is the smallest.',
  order: 'Speed did not decide among the fastest: it is listed first.',
  alone: 'It is the only package that was ranked.',
}

const VERDICTS: Record<Verdict, string> = {
  faster: 'a win',
  slower: 'a loss',
  tie: 'a tie',
  inconclusive: 'inconclusive',
}

export const UNJUDGED = 'Speed did not decide: not every cost was measured.'

export const INSTALL_STEPS =
  'Run the first line in a built clone of Polykind, move the tarball to your project, and run the second there:'

const registryName = (contender: Contender) => contender.package ?? `@polykind/${packageOf(contender)}`

export function installLines(contender: Contender): string[] {
  const name = registryName(contender)
  const tarball = `${name.replace('@', '').replace('/', '-')}-${contender.version ?? '*'}.tgz`
  return [`npm pack -w ${name}`, `npm install ./${tarball}`]
}

export function headlineOf({ results }: Run, { overall }: Advice): string {
  if (!overall) return 'No package can be recommended from this run.'
  return `${results.userData ? 'For this data' : 'If in doubt'}, install ${registryName(overall.chosen.contender)}.`
}

/** What the headline rests on, and what speaks against it. */
export function basisOf({ results }: Run, { overall, answers }: Advice): string {
  if (!overall) return 'None passed both the conformance suite and the checksums.'
  if (answers.length === 0) return `This run lacks the measurements to judge any situation. ${REASONS[overall.reason]}`
  const why = {
    speed: `It saves at least ${DECISIVE_SAVING} of any other package's time, over the situations as a whole.`,
    conversion: `It takes plain objects with no conversion, and no other package was shown to save ${DECISIVE_SAVING} of its time over the situations as a whole, so speed did not decide.`,
  }
  const reason =
    overall.reason === 'speed' || overall.reason === 'conversion' ? why[overall.reason] : REASONS[overall.reason]
  if (results.userData) return `${reason} ${cheapestWay(answers)}`
  const count = (holds: (answer: Answer) => unknown) => answers.filter(holds).length
  const [wins, losses] = (['faster', 'slower'] as const).map((verdict) =>
    count((answer) => againstBaseline(answer)?.verdict === verdict),
  )
  return (
    `${reason} Of ${counted(answers.length, 'situation')}, the package named beats a hand-written switch in ${wins} and ` +
    `loses to it in ${losses}. Hand-written code of some sort is the fastest choice in ${count(handWrittenIsFastest)}.`
  )
}

export function assumptionOf({ usage }: Advice): string {
  return (
    `The data is taken to arrive as plain objects and to get ${passesOf(usage.passes)} unless a situation says otherwise (--passes sets that). ` +
    'Converting, collecting and grouping are charged.'
  )
}

export function reasonOf({ way, reason }: Answer): string {
  return way.role === 'packed' && reason === 'alone'
    ? 'Speed did not decide: all four share this code.'
    : REASONS[reason]
}

export function handWrittenIsFastest({ chosen, handWritten, packages }: Answer): boolean {
  const rival = fasterThan(chosen, handWritten)
  return rival !== undefined && packages.every((offer) => costOf(rival) < costOf(offer))
}

export function breakEvenText(offer: Offer, other: Offer | undefined): string {
  if (!other) return '–'
  const passes = breakEven(offer, other)
  if (typeof passes === 'number') return passesOf(Number(passes.toPrecision(2)))
  return { free: 'no entry cost', never: 'never', unknown: 'inconclusive' }[passes]
}

/** The hand-written code and the package that beat the one named, if any do, on the scale of the switch. */
export function fasterChoices(answer: Answer): string[] {
  const { chosen, handWritten, packages, baseline = chosen } = answer
  return [fasterThan(chosen, handWritten), fasterThan(chosen, packages)]
    .filter((offer) => offer !== undefined)
    .sort((left, right) => costOf(left) - costOf(right))
    .map(({ contender, rounds }) =>
      phrases(contender.label, rounds !== baseline.rounds && multiple(compareRounds(rounds, baseline.rounds).value)),
    )
}

/** An answer as sentences. */
export function sentencesOf(answer: Answer): string {
  const ratio = againstBaseline(answer)
  const faster = fasterChoices(answer)
  return [
    reasonOf(answer),
    ratio &&
      `Over ${passesOf(answer.usage.passes)} it takes ${multiple(ratio.value)} the switch's time: ${VERDICTS[ratio.verdict]}.`,
    ratio?.twoModes && 'Its processes fell into two modes.',
    ratio && `Break-even: ${breakEvenText(answer.chosen, answer.baseline)}.`,
    handWrittenIsFastest(answer) && 'Hand-written code is the fastest choice.',
    faster.length > 0 && `Faster: ${faster.join('; ')}.`,
  ]
    .filter(Boolean)
    .join(' ')
}

/** Of several ways to do one job, the one that costs least, and whether hand-written code costs less still. */
export function cheapestWay(answers: Answer[]): string {
  const best = least(answers, ({ chosen }) => costOf(chosen))
  if (!best) return ''
  const { chosen, way, usage, baseline } = best
  const scaled = ({ rounds }: Offer) =>
    baseline ? `, at ${multiple(compareRounds(rounds, baseline.rounds).value)} the switch's time` : ''
  const rivals = answers.flatMap(({ handWritten }) => handWritten)
  const rival = fasterThan(chosen, rivals)
  return (
    `Over ${passesOf(usage.passes)}, the packages' cheapest way is ${way.name}, with ${packageOf(chosen.contender)}${scaled(chosen)}.` +
    (rival
      ? ` Hand-written code is the fastest choice: ${rival.contender.label}${rival.contender.id === 'switch' ? '' : scaled(rival)}.`
      : '')
  )
}

export const TREES_NOTE = "With union-dispatch, a parser's nodes go through tree, operations and is with no conversion."
