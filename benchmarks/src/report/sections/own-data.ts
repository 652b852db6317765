import { counted, grouped, shortened } from '../../input/printable.ts'
import type { Results } from '../../results/index.ts'
import { enteringCost, payOff, USES, type Use } from '../advice/own-data.ts'
import type { Run } from '../comparison.ts'
import { paragraph, row, type Block, type Section, type TableCell } from '../document.ts'
import { figure } from '../wording.ts'
import { perEngine } from './per-engine.ts'

const SHOWN_KINDS = 20

/** What was read from the user's file or module, and when converting it pays off. */
export function ownData(results: Results): Section {
  const title = 'Your data'
  if (!results.userData) return { title, blocks: [] }
  const { name, tag, total, untagged, kinds } = results.userData
  const rows = kinds
    .toSorted((left, right) => right.count - left.count)
    .map((kind) =>
      row(shortened(kind.name, 200) || '""', grouped(kind.count), `${figure((100 * kind.count) / total)}%`),
    )
  const table = (caption: string, some: TableCell[][]): Block => ({
    type: 'table',
    caption,
    head: ['Kind', 'Count', 'Share'],
    rows: some,
    figures: true,
  })
  const rest = rows.slice(SHOWN_KINDS)
  const blocks = [
    paragraph(
      `${name} holds ${counted(total, 'tagged object')} of ${counted(kinds.length, 'kind')}. The tag is the field "${tag}".`,
      untagged > 0 ? ` Left out: ${counted(untagged, 'untagged object')}.` : '',
    ),
    ...perEngine(results, payOffTable),
    table('The kinds, commonest first', rows.slice(0, SHOWN_KINDS)),
  ]
  if (rest.length > 0)
    blocks.push({ type: 'folded', summary: counted(rest.length, 'rarer kind'), blocks: [table('Rarer kinds', rest)] })
  return { title, blocks }
}

function payOffTable(run: Run): Block[] {
  if (run.ranked.length === 0) return []
  return [
    {
      type: 'table',
      caption:
        'When converting pays off: its one-off cost per member, over what each pass saves against hand-written code',
      head: ['Use', ...run.ranked.map(({ id }) => id)],
      rows: USES.map((use) => [{ text: use.name }, ...run.ranked.map(({ id }) => payOffCell(run, use, id))]),
      figures: true,
    },
  ]
}

function payOffCell(run: Run, use: Use, id: string): TableCell {
  const [passes, cost] = [payOff(run, use, id), enteringCost(run, use, id)]
  const detail = cost === undefined ? '' : cost === 0 ? 'nothing to convert' : `${figure(cost)} ns to enter`
  if (passes === undefined) return { text: '–', detail }
  return passes === 'never'
    ? { text: 'never', detail, tone: 'poor' }
    : { text: `after ${counted(passes, 'pass', 'passes')}`, detail, tone: 'good' }
}
