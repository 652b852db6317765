import { grouped, shortened } from '../../input/printable.ts'
import type { Results, StyleFigures } from '../../results/index.ts'
import { LEFT_OUT } from '../../workloads/reader/problem.ts'
import { paragraph, prose, row, type Section } from '../document.ts'
import { labelOf } from '../run.ts'
import { kilobytes, twoDigits } from '../wording.ts'

type Figures = Partial<StyleFigures> & { contender: string }
type Column = [head: string, text: (figures: Figures) => string | undefined]

function column<Key extends keyof Figures>(
  head: string,
  key: Key,
  write: (value: Exclude<Figures[Key], undefined>) => string = String,
): Column {
  return [head, (each) => (each[key] === undefined ? undefined : write(each[key] as Exclude<Figures[Key], undefined>))]
}

/** The last line of a message that names the missing kind, and how much more there is to read. */
function gistOf(message: string | null): string {
  if (message === null) return 'None: it compiles'
  const gist = shortened(
    (message.split('\n').findLast((line) => line.toLowerCase().includes(LEFT_OUT)) ?? message).trim(),
    110,
  )
  return gist === message ? gist : `${gist} (${grouped(message.length)} characters in all)`
}

const COLUMNS = [
  column('Places to edit for a new kind', 'placesForKind'),
  column('For a new operation', 'placesForOperation'),
  column('Time to type-check', 'checkMs', (ms) => `${twoDigits(ms)}\u00a0ms`),
  column('Minified', 'minifiedBytes', kilobytes),
  column('Gzipped', 'gzippedBytes', kilobytes),
  column('Bytes a member', 'memberBytes'),
  column('Library frames in a stack trace', 'frames'),
  column('A value survives', 'survives', (copiers) => copiers.join(', ') || 'none of the three'),
  column("The compiler's message for a missing case", 'missingCase', gistOf),
]

const METHOD =
  'Each figure is from one program, written in each style. Edits are counted with 4 kinds and 3 operations, types are ' +
  'checked with 30 kinds and 5 operations, and the size is that of 2 kinds and 1 operation, library included. A member ' +
  'has two fractional fields. A value survives JSON, structuredClone or a spread if an operation takes the copy as it ' +
  "is; a package's from makes a value of the copy again. A dash means not measured."

/** What sets the styles apart besides speed. Results from before version 3 have only their sizes. */
export function styles(results: Results): Section {
  const all: Figures[] = results.styles ?? results.bundles.filter(({ program }) => program === 'operation')
  const columns = COLUMNS.filter(([, text]) => all.some((each) => text(each) !== undefined))
  const table = prose(
    results.styles ? 'The packages, beside hand-written code and other libraries' : 'The size of a small program',
    ['Style', ...columns.map(([head]) => head)],
    all.map((each) => row(labelOf(results, each.contender), ...columns.map(([, text]) => text(each) ?? '–'))),
  )
  return { title: 'How do the styles differ?', blocks: results.styles ? [...table, paragraph(METHOD)] : table }
}
