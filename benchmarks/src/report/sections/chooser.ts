import { grouped } from '../../input/printable.ts'
import type { Results } from '../../results/index.ts'
import { answerFor, costOf } from '../advice/advise.ts'
import { cheapestWay } from '../advice/explain.ts'
import { passCells, type Usage } from '../advice/offers.ts'
import { DEFAULT_PASSES, questionsFor } from '../advice/ways.ts'
import { paragraph, type Block, type Control, type Section } from '../document.ts'
import { least, packageOf, runsOf, type Run } from '../run.ts'
import { capitalised, cellLabel, listed } from '../wording.ts'
import { answerRow, answerTable } from './answer.ts'

const PASSES = [1, 3, 10, 30, 100, 1000]
const ORIGINS = [
  { id: 'plain', label: 'arrives as plain objects' },
  { id: 'made', label: 'is made by my program' },
]

/** The advice for every engine, size, number of passes and origin of the data. The page only picks one to show. */
export function chooser(results: Results): Section {
  const runs = runsOf(results)
  const cells = runs.flatMap((run) => questionsFor(results).alternatives.flatMap((way) => passCells(run, way)))
  const sizes = distinct(cells.map(({ members }) => members))
  const assumed = results.passes ?? DEFAULT_PASSES
  const counts = distinct([...PASSES, assumed])
  // A user's data has arrived, and nobody made it.
  const origins = results.userData ? ORIGINS.slice(0, 1) : ORIGINS

  const numbers = (values: number[]) => values.map((value) => ({ id: String(value), label: grouped(value) }))
  const controls: Control[] = [
    { id: 'engine', label: 'Engine', choices: runs.map(({ engine, label }) => ({ id: engine, label })) },
    {
      id: 'members',
      label: 'Members',
      choices: numbers(sizes),
      initial: String(least(sizes, (size) => Math.abs(size - 100_000))),
    },
    { id: 'passes', label: 'Passes per build', choices: numbers(counts), initial: String(assumed) },
    { id: 'origin', label: 'The data', choices: origins },
  ]
  const answers = runs.flatMap((run) =>
    sizes.flatMap((members) =>
      counts.flatMap((passes) =>
        origins.map(({ id: origin }) => ({
          scope: { engine: run.engine, members: String(members), passes: String(passes), origin },
          blocks: answerBlocks(run, members, { passes, plain: origin === 'plain' }),
        })),
      ),
    ),
  )
  return { title: 'For your program', blocks: answers.length > 0 ? [{ type: 'chooser', controls, answers }] : [] }
}

const distinct = (values: number[]) => [...new Set(values)].sort((left, right) => left - right)

function answerBlocks(run: Run, members: number, usage: Usage): Block[] {
  const ways = questionsFor(run.results).alternatives
  const answers = ways.flatMap((way) => {
    const cell = passCells(run, way).find((each) => each.members === members)
    return (cell && answerFor(run, way, cell, usage)) ?? []
  })
  const missing = ways.filter((way) => !answers.some((answer) => answer.way === way)).map(({ name }) => name)
  const gaps = missing.length > 0 ? [paragraph(`This run lacks the cells to judge ${listed(missing, 'or')} here.`)] : []
  const best = least(answers, ({ chosen }) => costOf(chosen))
  if (!best)
    return [
      { type: 'lead', text: 'Not judged.' },
      paragraph('This run lacks the entry costs at this size. Its passes alone are in the tables below.'),
    ]
  const rows = answers.map((answer) => answerRow({ text: capitalised(answer.way.name) }, answer))
  return [
    { type: 'lead', text: `Install ${packageOf(best.chosen.contender)}.` },
    paragraph(cheapestWay(answers)),
    answerTable(
      `${cellLabel(best.cell)}, entry costs included. Grouped and packed passes give up the order.`,
      'Way',
      rows,
    ),
    ...gaps,
  ]
}
