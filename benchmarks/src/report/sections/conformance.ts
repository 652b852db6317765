import type { Conformance, Results } from '../../results/index.ts'
import { paragraph, row, type Block, type Section, type TableCell } from '../document.ts'
import { capitalised } from '../wording.ts'

/** The matrix of the contract's sections against the packages, and every rule that was broken. */
export function conformance({ conformance: all }: Results): Section {
  if (all.length === 0) return { title: 'Conformance', blocks: [paragraph('The conformance suite was not run.')] }
  const sections = [...new Set(all.flatMap((each) => each.sections.map(({ section }) => section)))]
  const verdicts = all.map(({ passed }): TableCell =>
    passed ? { text: { strong: '✓ conforms' }, tone: 'good' } : { text: { strong: '✗ not ranked' }, tone: 'bad' },
  )
  const blocks: Block[] = [
    paragraph('All packages answer to one contract. A package that breaks any of its rules is not ranked.'),
    {
      type: 'table',
      caption: 'Checks passed',
      head: ['Section', ...all.map(({ strategy }) => strategy)],
      rows: [
        ...sections.map((section) => [{ text: capitalised(section) }, ...all.map((each) => matrixCell(each, section))]),
        [{ text: { strong: 'Verdict' } }, ...verdicts],
      ],
      figures: true,
    },
  ]
  const broken = all.flatMap(({ strategy, failures }) =>
    failures.map(({ rule, path, expected, actual }) =>
      row(`${strategy} (${path})`, rule, expected ?? '–', actual ?? '–'),
    ),
  )
  if (broken.length > 0)
    blocks.push({
      type: 'table',
      caption: 'Broken rules',
      head: ['Package', 'Rule', 'Expected', 'Actual'],
      rows: broken,
    })
  return { title: 'Conformance', blocks }
}

function matrixCell({ sections }: Conformance, name: string): TableCell {
  const paths = sections.filter(({ section }) => section === name)
  if (paths.length === 0) return { text: 'not run' }
  const sum = (key: 'passed' | 'total') => paths.reduce((count, path) => count + path[key], 0)
  const score = `${sum('passed')}/${sum('total')}`
  const failing = paths.filter(({ passed, total }) => passed < total).map(({ path }) => path)
  return failing.length === 0
    ? { text: `✓ ${score}`, tone: 'good' }
    : { text: `✗ ${score}`, detail: failing.join(', '), tone: 'bad' }
}
