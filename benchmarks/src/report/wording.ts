import { counted } from '../input/printable.ts'
import type { Cell, Engine } from '../results/index.ts'

/** Three significant digits, which is more than any timing here can vouch for. */
export function figure(value: number): string {
  return Number.isFinite(value) ? value.toLocaleString('en-US', { maximumSignificantDigits: 3 }) : '–'
}

/** A ratio's two significant digits: `0.083`, `1.0`, `120`. */
export function twoDigits(value: number): string {
  return value.toLocaleString('en-US', { minimumSignificantDigits: 2, maximumSignificantDigits: 2 })
}

export const multiple = (value: number): string => `${twoDigits(value)}×`

export const kilobytes = (bytes: number): string => `${twoDigits(bytes / 1000)}\u00a0kB`

export function duration(nanoseconds: number): string {
  if (nanoseconds >= 1e6) return `${figure(nanoseconds / 1e6)}\u00a0ms`
  return nanoseconds >= 1e3 ? `${figure(nanoseconds / 1e3)}\u00a0µs` : `${figure(nanoseconds)}\u00a0ns`
}

export const passesOf = (count: number): string => counted(count, 'pass', 'passes')

/** `a`, `a and b`, `a, b and c`. */
export function listed(items: string[], conjunction: 'and' | 'or' = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}

export function engineLabel({ name, version }: Engine): string {
  return `${capitalised(name)} ${version}`
}

/** What can set one cell of a workload apart from another. The usual choice of each goes unsaid. */
export const ASPECTS: ((cell: Cell) => string)[] = [
  ({ kinds }) => (kinds > 0 ? counted(kinds, 'kind') : ''),
  ({ members }) => (members > 0 ? counted(members, 'member') : ''),
  ({ order }) => (order === 'sorted' || order === 'skewed' ? order : ''),
  ({ numbers }) => (numbers === 'integer' ? 'integers' : ''),
  ({ variant = '2-fields' }) => (variant === '2-fields' ? '' : variant.replace('-', ' ')),
]

/** Such as `16 kinds, 100,000 members, sorted`. */
export function cellLabel(cell: Cell, aspects = ASPECTS): string {
  return phrases(...aspects.map((aspect) => aspect(cell)))
}

/** The phrases that are there, with commas between them. */
export const phrases = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(', ')
