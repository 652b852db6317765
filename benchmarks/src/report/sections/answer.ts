import { compareRounds, type Results } from '../../results/index.ts'
import { advise, againstBaseline, costOf, type Advice, type Answer } from '../advice/advise.ts'
import { caveats, failureNotices } from '../advice/caveats.ts'
import * as explain from '../advice/explain.ts'
import type { Offer } from '../advice/offers.ts'
import { figures, paragraph, type Block, type Section, type Table, type TableCell } from '../document.ts'
import { least, packageOf, runsOf, type Run } from '../run.ts'
import { cellLabel, passesOf, phrases } from '../wording.ts'
import { lossSummary } from './losses.ts'
import { ABSENT, LEGEND, ratioCell } from './ratio-cell.ts'
import { targetSummary } from './targets.ts'

const warning = (...text: Parameters<typeof paragraph>): Block => ({ type: 'warning', text })

/** The first screen: which package to install, one picture of why, and what speaks against it. */
export function opening(results: Results): Block[] {
  const [run] = runsOf(results)
  const advice = advise(run)
  const fallback = advice.overall?.chosen.contender
  const answer: Block[] = [
    { type: 'lead', text: explain.headlineOf(run, advice) },
    paragraph(explain.basisOf(run, advice)),
  ]
  const install: Block[] = fallback
    ? [paragraph(explain.INSTALL_STEPS), { type: 'commands', lines: explain.installLines(fallback) }]
    : []
  return [
    ...failureNotices(results).map((notice) => warning({ strong: 'Failed.' }, ` ${notice}`)),
    {
      type: 'illustrated',
      parts: [answer, picture(run, advice), [...lossSummary(results), ...targetSummary(results), ...install]],
    },
    ...caveats(results).map((caveat) => warning(caveat)),
    ...situations(run, advice),
  ]
}

/** Every package and the best hand-written code against the switch, in each situation. */
function picture(run: Run, { situations: all, usage }: Advice): Block[] {
  const judged = all.flatMap(({ short, passes, answer }) =>
    answer ? [{ name: phrases(short, passes !== undefined && passesOf(passes)), answer }] : [],
  )
  if (judged.length === 0) return []
  const series = (name: string, offerIn: (answer: Answer) => Offer | undefined) => ({
    name,
    ratios: judged.map(({ answer }) => {
      const offer = offerIn(answer)
      return offer && compareRounds(offer.rounds, (answer.baseline ?? answer.chosen).rounds).value
    }),
  })
  const reference = judged.every(({ answer }) => answer.baseline) ? 'a hand-written switch' : 'the package named'
  return [
    {
      type: 'dots',
      title: `Time against ${reference}, entry costs included, over ${passesOf(usage.passes)} unless stated`,
      xLabel: '← faster · slower →',
      rows: judged.map(({ name }) => name),
      series: [
        ...run.ranked.map(({ id }) =>
          series(id, ({ packages }) => packages.find((each) => packageOf(each.contender) === id)),
        ),
        series('best hand-written', ({ handWritten }) => least(handWritten, costOf)),
      ].filter(({ ratios }) => ratios.some(Boolean)),
    },
  ]
}

function situations(run: Run, advice: Advice): Block[] {
  if (!advice.overall || advice.situations.length === 0) return []
  const fallback = { text: { strong: packageOf(advice.overall.chosen.contender) }, detail: explain.UNJUDGED }
  const rows = advice.situations.map(({ title, answer }) =>
    answer
      ? answerRow(
          {
            text: title,
            detail: phrases(
              !run.results.userData && answer.way.name,
              cellLabel(answer.cell),
              passesOf(answer.usage.passes),
            ),
          },
          answer,
        )
      : [{ text: title }, fallback, ABSENT, ABSENT, ABSENT],
  )
  const trees = advice.situations.some(({ id }) => id === 'trees')
  return [
    answerTable(`On ${run.label}. ${explain.assumptionOf(advice)}`, 'Situation', rows),
    paragraph(`${LEGEND} The break-even is the number of passes from which the package costs less than the switch.`),
    ...(trees
      ? [
          paragraph(
            "With union-dispatch, a parser's nodes go through ",
            { code: 'tree' },
            ', operations and ',
            { code: 'is' },
            ' with no conversion.',
          ),
        ]
      : []),
  ]
}

export function answerTable(caption: string, subject: string, rows: TableCell[][]): Table {
  return { type: 'table', caption, head: [subject, 'Install', 'Against a switch', 'Break-even', 'Faster still'], rows }
}

export function answerRow(name: TableCell, answer: Answer): TableCell[] {
  const [fastest = 'none shown', next] = explain.fasterChoices(answer)
  return [
    name,
    { text: { strong: packageOf(answer.chosen.contender) }, detail: explain.reasonOf(answer) },
    ratioCell(againstBaseline(answer)),
    { text: explain.breakEvenText(answer.chosen, answer.baseline) },
    { text: fastest, detail: next ?? '' },
  ]
}

/** The same situations on every engine, for a run that had several. */
export function engines(results: Results): Section {
  const runs = runsOf(results)
  const advice = runs.map(advise)
  const titles = new Set(
    advice.flatMap((each) => each.situations.flatMap(({ title, answer }) => (answer ? title : []))),
  )
  const rows = [...titles].map((title) => [
    { text: title },
    ...advice.map((each) => {
      const answer = each.situations.find((situation) => situation.title === title)?.answer
      if (!answer) return ABSENT
      const rival = explain.handWrittenIsFastest(answer) && 'hand-written is fastest'
      return { ...ratioCell(againstBaseline(answer)), detail: phrases(packageOf(answer.chosen.contender), rival) }
    }),
  ])
  const defaults = advice.map(({ overall }) => (overall ? { text: { strong: overall.chosen.contender.id } } : ABSENT))
  const table = figures(
    "The package to install and its time against that engine's switch, entry costs included",
    ['Situation', ...runs.map(({ label }) => label)],
    [[{ text: 'If in doubt' }, ...defaults], ...rows],
  )
  return { title: 'On each engine', blocks: runs.length > 1 ? table : [] }
}
