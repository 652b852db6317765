import { counted, grouped } from '../../input/printable.ts'
import type { Engine, Results } from '../../results/index.ts'
import { advise, againstBaseline, type Advice } from '../advice/advise.ts'
import { headlineOf } from '../advice/explain.ts'
import { figures, paragraph, type Block, type TableCell } from '../document.ts'
import { groupBy, packageOf, runsOf } from '../run.ts'
import { capitalised, engineLabel, phrases, twoDigits } from '../wording.ts'
import { lossesOf } from './losses.ts'
import { ratioCell } from './ratio-cell.ts'

/** The report in a few lines, for a README: the default package, its time on each engine, and what speaks against it. */
export function digest(results: Results): Block[] {
  const runs = runsOf(results)
  const advice = runs.map(advise)
  const first = advice[0]!
  const headline = headlineOf(runs[0], first)
  const id = first.overall?.chosen.contender.id
  if (id === undefined) return [paragraph({ strong: headline })]

  const labels = shortLabels(results.engines)
  const dissent = advice.flatMap(({ overall, answers }, index) => {
    const named = overall?.chosen.contender.id
    return answers.length > 0 && named && named !== id ? `On ${labels[index]}, ${named} does better.` : []
  })
  const bundle = results.bundles.find(({ program, contender }) => program === 'operation' && contender === id)
  const notes = [
    'Lower is faster: ▼ is a win, ▲ a loss, = a tie and ? inconclusive.',
    results.statistic !== 'mean' && "Times are each process's fastest window.",
    lossesOf(results, id),
    bundle && `A small program bundles to ${twoDigits(bundle.gzippedBytes / 1000)} kB gzipped.`,
  ]
  return [
    paragraph({ strong: headline }, ...dissent.map((sentence) => ` ${sentence}`)),
    ...figures(
      'Its time against a hand-written switch over the same plain objects, with converting, collecting and grouping charged',
      ['Work', 'Passes', ...labels],
      rowsOf(advice, id),
    ),
    paragraph(notes.filter(Boolean).join(' ')),
  ]
}

/** A row for each situation. Those that differ only in their passes share one, if their figures are the same. */
function rowsOf(advice: Advice[], id: string): TableCell[][] {
  const ratioIn = ({ situations }: Advice, situation: string) => {
    const answer = situations.find((each) => each.id === situation)?.answer
    const offer = answer?.packages.find(({ contender }) => packageOf(contender) === id)
    const ratio = answer && offer && againstBaseline(answer, offer)
    return ratioCell(ratio && { ...ratio, twoModes: false }).text
  }
  const rows = advice[0]!.situations.flatMap(({ id: situation, answer }) => {
    if (!answer) return []
    const work = phrases(capitalised(answer.way.name), counted(answer.cell.members, 'member'))
    return [{ work, passes: answer.usage.passes, ratios: advice.map((each) => ratioIn(each, situation)) }]
  })
  return groupBy(rows, ({ work, ratios }) => [work, ...ratios].join()).map((same) => {
    const passes = same.map((each) => each.passes)
    const range = new Set([Math.min(...passes), Math.max(...passes)])
    return [same[0].work, [...range].map(grouped).join('–'), ...same[0].ratios].map((text) => ({ text }))
  })
}

/** `Node 20` and `Bun 1.3`, unless that would not tell two engines apart. */
function shortLabels(engines: readonly Engine[]): string[] {
  const short = engines.map((engine) =>
    engineLabel({ ...engine, version: engine.version.replace(/^(\d\d+|\d\.\d+).*/, '$1') }),
  )
  return new Set(short).size === short.length ? short : engines.map(engineLabel)
}
