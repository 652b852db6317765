import { counted } from '../input/printable.ts'
import type { Cell, Engine } from '../results/index.ts'

/** Three significant digits, which is more than any timing here can vouch for. */
export function figure(value: number): string {
  return Number.isFinite(value) ? value.toLocaleString('en-US', { maximumSignificantDigits: 3 }) : '–'
}

/** A ratio, with a fixed number of decimals at each size so that a column reads evenly. */
export function multiple(value: number): string {
  return `${value >= 100 || !Number.isFinite(value) ? figure(value) : value.toFixed(value >= 10 ? 1 : 2)}×`
}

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

export const kindsOf = (cell: Cell): string => counted(cell.kinds, 'kind')
export const membersOf = (cell: Cell): string => counted(cell.members, 'member')
export const orderOf = (cell: Cell): string => (cell.order === 'natural' ? 'in their own order' : cell.order)

/** Such as `16 kinds, 100,000 members, shuffled`. */
export function cellLabel(cell: Cell): string {
  return [kindsOf(cell), membersOf(cell), orderOf(cell)].join(', ')
}
