import { grouped } from '../../input/printable.ts'
import type { Engine, Results } from '../../results/index.ts'
import { advise, againstBaseline, fasterByHand, type Answer } from '../advice/advise.ts'
import { decide } from '../advice/decide.ts'
import { basisOf, headlineOf } from '../advice/explain.ts'
import { figures, paragraph, row, type Block } from '../document.ts'
import { least, packageOf, runsOf } from '../run.ts'
import { capitalised, engineLabel, kilobytes, multiple, passesOf } from '../wording.ts'
import { ratioCell } from './ratio-cell.ts'

/** The report in a few lines, for a README. Every figure is of the package that the headline names, and of no other. */
export function digest(results: Results): Block[] {
  const runs = runsOf(results)
  const advice = runs.map(advise)
  const first = advice[0]!
  const headline = paragraph({ strong: headlineOf(runs[0], first) }, ` ${basisOf(first)}`)
  const [pick] = first.picks
  if (!pick) return [headline]
  const name = packageOf(pick.chosen.contender)
  const labels = shortLabels(results.engines)

  const dissent = advice.flatMap(({ picks: [own] }, index) => {
    const named = own && packageOf(own.chosen.contender)
    return named && named !== name ? `On ${labels[index]}, ${named} does better.` : []
  })

  // For each use, the way that would be chosen on the first engine if there were no other package.
  const rows = first.answers
    .filter(({ start }) => start === pick.start)
    .map((answer) => {
      const own = answer.packages.filter(({ contender }) => packageOf(contender) === name)
      const asked = { ...answer, ...decide(results, answer.start, own) }
      return { asked, found: advice.map(({ answers }) => sameChoice(asked, answers)) }
    })
  const losses = rows.flatMap(({ asked, found }) =>
    found.flatMap((answer, index) => {
      const rival = answer && fasterByHand(answer)
      return rival ? { rival, where: `${asked.use.title.toLowerCase()}; ${labels[index]}` } : []
    }),
  )
  const worst = least(losses, ({ rival }) => -rival.times)
  const size = results.bundles.find(({ program, contender }) => program === 'operation' && contender === name)
  const notes = [
    'Lower is faster: ▼ is a win, ▲ a loss, = a tie, ? inconclusive and – not measured.',
    results.statistic !== 'mean' && "Times are each process's fastest window.",
    ...dissent,
    worst &&
      `Hand-written code of some sort is faster in ${losses.length} of these ${rows.flatMap(({ found }) => found.filter(Boolean)).length} figures, ` +
        `at most ${multiple(worst.rival.times)} as fast (${worst.rival.contender.label}; ${worst.where}).`,
    size &&
      `One operation bundles to ${kilobytes(size.minifiedBytes)} minified, and ${kilobytes(size.gzippedBytes)} gzipped.`,
  ]
  return [
    headline,
    ...figures(
      `Its time against the ${pick.baseline?.contender.label ?? 'switch'}, on ${pick.start.title.toLowerCase()}, with entry costs charged`,
      ['Work', 'Best way', ...labels],
      rows.map(({ asked: { use, cell, passes, chosen }, found }) =>
        row(
          `${grouped(cell.members)} members, ${passesOf(passes)}${use.anyOrder ? '' : ' in order'}`,
          capitalised(chosen.way.name),
          ...found.map((answer) => ratioCell(answer && againstBaseline(answer)).text.replace('\u00a0‡', '')),
        ),
      ),
    ),
    paragraph(notes.filter(Boolean).join(' ')),
  ]
}

/** The same question on another engine, with the same package and way chosen. */
function sameChoice({ start, use, chosen }: Answer, answers: Answer[]): Answer | undefined {
  const answer = answers.find((each) => each.start.id === start.id && each.use === use)
  const same = answer?.packages.find(({ contender, way }) => contender === chosen.contender && way.id === chosen.way.id)
  return answer && same && { ...answer, chosen: same }
}

/** `Node 20` and `Bun 1.3`, unless that would not tell two engines apart. */
function shortLabels(engines: readonly Engine[]): string[] {
  const short = engines.map((engine) =>
    engineLabel({ ...engine, version: engine.version.replace(/^(\d\d+|\d\.\d+).*/, '$1') }),
  )
  return new Set(short).size === short.length ? short : engines.map(engineLabel)
}
