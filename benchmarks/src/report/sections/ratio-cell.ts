import { TIE_MARGIN, type Comparison } from '../../results/index.ts'
import type { TableCell, Tone } from '../document.ts'
import { multiple, twoDigits } from '../wording.ts'

const MARKS = { faster: '▼', slower: '▲', tie: '=', inconclusive: '?' }

export const LEGEND =
  'Every ratio is a time divided by a reference time, so lower is faster. ▼ is a win, ▲ a loss, ' +
  `= a tie (shown to be within ${Math.round(100 * (TIE_MARGIN - 1))}%) and ? inconclusive. ` +
  '‡ marks two modes: some processes were fast and some slow. The 95% interval is in brackets. A dash means not measured.'

export const ABSENT: TableCell = { text: '–' }
export const FAILED: TableCell = { text: '✗ failed', tone: 'bad' }

/** A ratio with its verdict, in both a mark and a colour. `more` follows its interval. */
export function ratioCell(ratio: Comparison | undefined, more = ''): TableCell & { text: string } {
  if (!ratio) return { text: '–' }
  const { value, low, high, verdict, twoModes } = ratio
  const decided: Tone = value <= 0.5 ? 'best' : value < 1 ? 'good' : value < 2 ? 'poor' : 'bad'
  return {
    text: `${MARKS[verdict]}\u00a0${multiple(value)}${twoModes ? '\u00a0‡' : ''}`,
    detail: `[${twoDigits(low)}–${twoDigits(high)}] ${more}`.trim(),
    tone: verdict === 'faster' || verdict === 'slower' ? decided : 'even',
  }
}
