import type { Results } from '../../results/index.ts'
import type { StartId } from '../../workloads/reader/problem.ts'
import { advise, againstBaseline, costOf, type Answer } from '../advice/advise.ts'
import { INSTALL_STEPS, installLines, reasonOf, settingOf } from '../advice/explain.ts'
import { paragraph, prose, type Block, type Section, type TableCell } from '../document.ts'
import { least, packageOf, runsOf } from '../run.ts'
import { phrases } from '../wording.ts'
import { LEGEND, ratioCell } from './ratio-cell.ts'

const EXAMPLES: Record<StartId, string> = {
  plain: "JSON, Redux actions, a parser's nodes",
  classes: 'Instances with no tag field',
  untagged: 'Strings, numbers, dates, arrays',
  nodes: 'Nodes that you build, and visitors with state',
}

/** The package for each starting point, and what every package costs from there. */
export function starts(results: Results): Section {
  const [run] = runsOf(results)
  const { picks, overall } = advise(run)
  const rows = picks.map((pick) => [
    {
      text: pick.start.title,
      detail: `${results.userData?.name ?? EXAMPLES[pick.start.id]}. Against the ${pick.baseline?.contender.label ?? 'chosen package'}.`,
    },
    { text: { strong: packageOf(pick.chosen.contender) }, detail: reasonOf(pick) },
    ...run.ranked.map(({ id }) => costCell(pick, id)),
  ])
  const table = picks[0] && [
    ...prose(
      `Each package's time against the code that you would write by hand, on ${run.label}: ${settingOf(picks[0])}, in order. Getting from what you have to the package's own form is charged.`,
      ['You have', 'Install', ...run.ranked.map(({ id }) => id)],
      rows,
    ),
    paragraph(LEGEND),
  ]
  const lines = overall ? installLines(overall.chosen.contender) : []
  const install: Block[] = lines.length > 0 ? [paragraph(INSTALL_STEPS), { type: 'commands', lines }] : []
  return { title: 'What do you have?', blocks: [...(table ?? []), ...install] }
}

/** A package in the way that was chosen, or else in its fastest. */
function costCell(answer: Answer, id: string): TableCell {
  const own = answer.packages.filter(({ contender }) => packageOf(contender) === id)
  const offer = own.includes(answer.chosen) ? answer.chosen : least(own, costOf)!
  const cell = ratioCell(againstBaseline({ ...answer, baseline: answer.baseline ?? answer.chosen }, offer))
  return { ...cell, detail: phrases(cell.detail, offer.way.id === 'match' && 'compiled match') }
}
