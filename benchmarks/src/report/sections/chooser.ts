import { grouped } from '../../input/printable.ts'
import type { Results } from '../../results/index.ts'
import { answerFor, fasterByHand, type Answer } from '../advice/advise.ts'
import { choiceOf, inReturn, sentencesOf } from '../advice/explain.ts'
import { DEFAULT_PASSES, startsOf, USUAL_USE } from '../advice/ways.ts'
import { paragraph, type Block, type Control, type Section } from '../document.ts'
import { runsOf, type Run } from '../run.ts'
import { listingOf } from './listings.ts'

const PASSES = [1, 10, 100, 1000]
const ORDERS = [
  { id: 'kept', label: 'matters' },
  { id: 'free', label: 'does not matter' },
]

const distinct = (values: number[]) => [...new Set(values)].sort((left, right) => left - right)
const numbers = (values: number[]) => values.map((value) => ({ id: String(value), label: grouped(value) }))

/** The advice for every set of choices. The page only picks one to show. It offers no choice that has no answer. */
export function chooser(results: Results): Section {
  const starts = startsOf(results)
  const isJudged = (run: Run, members: number) =>
    starts.every((start) => answerFor(run, start, { ...USUAL_USE, members })?.cell.members === members)
  const measured = distinct(results.cells.map(({ members }) => members))
  const usual = results.userData ? measured[0] : USUAL_USE.members
  const runs = runsOf(results).filter((run) => usual !== undefined && isJudged(run, usual))
  const sizes = measured.filter((members) => runs.every((run) => isJudged(run, members)))
  const assumed = results.passes ?? DEFAULT_PASSES
  const counts = distinct([...PASSES, assumed])

  const controls: Control[] = [
    { id: 'start', label: 'You have', choices: starts.map(({ id, title }) => ({ id, label: title })) },
    { id: 'members', label: 'Members', choices: numbers(sizes), initial: String(usual) },
    { id: 'passes', label: 'Passes', choices: numbers(counts), initial: String(assumed) },
    { id: 'order', label: 'Their order', choices: ORDERS },
    { id: 'engine', label: 'Engine', choices: runs.map(({ engine, label }) => ({ id: engine, label })) },
  ]
  const scopes = controls.reduce<Record<string, string>[]>(
    (some, { id, choices }) => some.flatMap((scope) => choices.map((choice) => ({ ...scope, [id]: choice.id }))),
    [{}],
  )
  const answers = scopes.map((scope) => {
    const use = { members: Number(scope.members), passes: Number(scope.passes), anyOrder: scope.order === 'free' }
    const run = runs.find(({ engine }) => engine === scope.engine)!
    const start = starts.find(({ id }) => id === scope.start)!
    return { scope, blocks: answerBlocks(answerFor(run, start, { ...USUAL_USE, ...use })!) }
  })
  return { title: 'For your program', blocks: answers.length > 0 ? [{ type: 'chooser', controls, answers }] : [] }
}

function answerBlocks(answer: Answer): Block[] {
  return [
    { type: 'lead', text: `Use ${choiceOf(answer.chosen)}.` },
    paragraph(sentencesOf(answer), fasterByHand(answer) ? ` ${inReturn(answer)}` : ''),
    { type: 'listings', listings: [listingOf(answer)] },
  ]
}
