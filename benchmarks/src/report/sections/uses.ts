import type { Results } from '../../results/index.ts'
import { advise, againstBaseline, fasterByHand, type Answer } from '../advice/advise.ts'
import { choiceOf, inReturn, reasonOf, repaidText, settingOf } from '../advice/explain.ts'
import { figures, heading, paragraph, prose, type Block, type Section, type TableCell } from '../document.ts'
import { groupBy, packageOf, runsOf } from '../run.ts'
import { multiple } from '../wording.ts'
import { listingOf, LISTINGS } from './listings.ts'
import { ABSENT, ratioCell } from './ratio-cell.ts'

const code = (text: string) => ({ code: text })

const WAYS: Block = {
  type: 'list',
  items: [
    ['A compiled match is ', code('match(value, { … })'), ', built with the plugin ', code('@polykind/compiler'), '.'],
    ['Calls from your own loop are ', code('for (const value of values) total += area(value)'), '.'],
    ['A grouped pass is ', code('collection(Shape, values).grouped().sum(area)'), '. It gives up the order.'],
    [
      'A live packed pass is ',
      code('packed(Shape, values, { live: true }).sum(area)'),
      '. It gives up the order, and copies the fields into columns. Keep either collection between passes.',
    ],
    ['The tables have ', { link: 'the lines for every answer', page: 'tables', section: LISTINGS }, '.'],
  ],
}

/** For each starting point, the package and the way for each use, and the lines to write for the usual one. */
export function uses(results: Results): Section {
  const [run] = runsOf(results)
  const { answers, picks } = advise(run)
  const blocks = groupBy(answers, ({ start }) => start).flatMap((group): Block[] => {
    const [{ start, baseline }] = group
    const head = ['You do', 'Use', `Against the ${baseline?.contender.label ?? 'switch'}`, 'Faster by hand']
    return [
      heading(start.title),
      ...prose(`On ${run.label}, entry costs included`, head, group.map(useRow)),
      ...(group.some((answer) => fasterByHand(answer)) ? [paragraph(inReturn(group[0]))] : []),
      { type: 'listings', listings: picks.filter((pick) => pick.start === start).map(listingOf) },
    ]
  })
  return { title: 'What do you do with it?', blocks: blocks.length > 0 ? [WAYS, ...blocks] : [] }
}

function useRow(answer: Answer): TableCell[] {
  const { contender, way } = answer.chosen
  const rival = fasterByHand(answer)
  return [
    { text: answer.use.title, detail: settingOf(answer) },
    { text: [{ strong: packageOf(contender) }, `, with ${way.name}`], detail: reasonOf(answer) },
    ratioCell(againstBaseline(answer), repaidText(answer)),
    { text: rival ? `The ${rival.contender.label}, ${multiple(rival.times)} as fast` : 'Nothing was shown to be' },
  ]
}

/** The same uses on every engine, for a run that had several. */
export function engines(results: Results): Section {
  const runs = runsOf(results)
  const answers = runs.map((run) => advise(run).answers)
  const nameOf = ({ start, use }: Answer) => `${start.title}: ${use.title.toLowerCase()}`
  // A use that only the first engine measured has its row above.
  const rows = [...new Set(answers.slice(1).flat().map(nameOf))].map((name) => [
    { text: name },
    ...answers.map((own) => {
      const answer = own.find((each) => nameOf(each) === name)
      return answer ? { ...ratioCell(againstBaseline(answer)), detail: choiceOf(answer.chosen) } : ABSENT
    }),
  ])
  const caption = 'The choice on each engine, and its time against your own code there. A dash means not measured.'
  const table = figures(caption, ['You have, and do', ...runs.map(({ label }) => label)], rows)
  return { title: 'On each engine', blocks: runs.length > 1 ? table : [] }
}
