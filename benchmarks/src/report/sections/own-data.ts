import { counted, grouped, shortened } from '../../input/printable.ts'
import { estimate, type Results } from '../../results/index.ts'
import { advise } from '../advice/advise.ts'
import { breakEvenText, choiceOf } from '../advice/explain.ts'
import { figures, paragraph, row, type Block, type Section } from '../document.ts'
import { runsOf, type Run } from '../run.ts'
import { duration, figure } from '../wording.ts'

const SHOWN_KINDS = 20

/** What was read from the user's file or module, and when converting it pays off. */
export function ownData(results: Results): Section {
  const title = 'What was read'
  if (!results.userData) return { title, blocks: [] }
  const { name, tag, total, untagged, kinds } = results.userData
  const read = paragraph(
    `${name} holds ${counted(total, 'tagged object')} of ${counted(kinds.length, 'kind')}. The tag is the field "${tag}".`,
    untagged > 0 ? ` Left out: ${counted(untagged, 'untagged object')}.` : '',
  )
  return {
    title,
    blocks: [read, ...breakEvenTable(runsOf(results)[0]), ...kindTable(results, 'The commonest kinds', 0, SHOWN_KINDS)],
  }
}

export function rarerKinds(results: Results): Section {
  return {
    title: 'Rarer kinds in your data',
    blocks: kindTable(results, `After the commonest ${SHOWN_KINDS}`, SHOWN_KINDS),
  }
}

function kindTable({ userData }: Results, caption: string, start: number, end?: number): Block[] {
  const rows = (userData?.kinds ?? [])
    .toSorted((left, right) => right.count - left.count)
    .slice(start, end)
    .map(({ name, count }) =>
      row(shortened(name, 200) || '""', grouped(count), `${figure((100 * count) / userData!.total)}%`),
    )
  return figures(caption, ['Kind', 'Count', 'Share'], rows)
}

function breakEvenTable(run: Run): Block[] {
  const answer = advise(run).answers.find(({ use }) => use.anyOrder)
  const rows = (answer?.packages ?? []).map((offer) =>
    row(
      choiceOf(offer),
      offer.entry.some(Boolean) ? duration(estimate(offer.entry).value) : 'nothing',
      duration(estimate(offer.pass).value),
      breakEvenText(offer, answer!.baseline),
    ),
  )
  return figures(
    'What each choice costs for a member',
    ['Choice', 'To enter', 'A pass', 'Break-even against the switch'],
    rows,
  )
}
