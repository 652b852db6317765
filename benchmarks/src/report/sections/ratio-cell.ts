import { ratio, type Estimate } from '../../results/index.ts'
import { verdictOf, type Run } from '../comparison.ts'
import type { TableCell, Tone } from '../document.ts'
import { figure, multiple } from '../wording.ts'

const MARKS = { faster: '▼', tie: '=', slower: '▲' }

export const LEGEND =
  'A ratio is a time divided by the time of the reference, so lower is better: ▼ is faster, ▲ is slower, and = is a ' +
  'tie. ★ marks the fastest package and all that tie with it. The interval of the ratio follows in brackets.'

export const ABSENT: TableCell = { text: '–' }
export const FAILED: TableCell = { text: '✗ failed', tone: 'bad' }

interface Options {
  /** Whether this is the fastest package, or ties with it. */
  leads?: boolean | undefined
  /** Whether to show the time itself. A mean over different workloads has none that means anything. */
  timed?: boolean
}

/** A time as a ratio to its reference, with the verdict in both a mark and a colour. */
export function ratioCell(
  run: Run,
  time: Estimate | undefined,
  reference: Estimate | undefined,
  options: Options = {},
): TableCell {
  if (!time) return ABSENT
  const nanoseconds = options.timed ? [duration(time.value)] : []
  if (!reference) return { text: nanoseconds[0] ?? '–' }
  const { value, low, high } = ratio(time, reference)
  const verdict = verdictOf(run, time, reference)
  const tone: Tone =
    verdict === 'tie' ? 'even' : value <= 0.5 ? 'best' : value < 1 ? 'good' : value < 2 ? 'poor' : 'bad'
  const text = `${MARKS[verdict]}\u00a0${multiple(value)}`
  const interval = low < high ? [`[${multiple(low).slice(0, -1)}–${multiple(high).slice(0, -1)}]`] : []
  return { text: options.leads ? { strong: `${text} ★` } : text, detail: [...interval, ...nanoseconds].join(' '), tone }
}

/** The cell of the contender that the others are divided by. */
export function referenceCell(time: Estimate, timed: boolean): TableCell {
  const interval = time.low < time.high ? `[${figure(time.low / time.value)}–${figure(time.high / time.value)}] ` : ''
  return { text: 'reference', detail: `${interval}${timed ? duration(time.value) : ''}`.trim() }
}

function duration(nanoseconds: number): string {
  if (nanoseconds >= 1e6) return `${figure(nanoseconds / 1e6)}\u00a0ms`
  return nanoseconds >= 1e3 ? `${figure(nanoseconds / 1e3)}\u00a0µs` : `${figure(nanoseconds)}\u00a0ns`
}
