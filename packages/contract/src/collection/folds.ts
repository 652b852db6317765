import type { Call } from '../generate.ts'

/** What a pass does with each result, written twice: as a function, and as source over the same names. */
export interface Fold<Total> {
  readonly sort: number
  /** Whether it uses `value`. */
  readonly keepsValues?: boolean
  step(total: Total, result: unknown, value: unknown, combine: Call | undefined): Total
  readonly source: string
}

export const forEach: Fold<undefined> = { sort: 0, step: () => undefined, source: '' }

export const sum: Fold<number> = {
  sort: 1,
  step: (total, result) => total + +(result as number),
  source: 'total+=+result',
}

export const map: Fold<unknown[]> = {
  sort: 2,
  step(total, result) {
    total.push(result)
    return total
  },
  source: 'total.push(result)',
}

export const filter: Fold<unknown[]> = {
  sort: 3,
  keepsValues: true,
  step(total, result, value) {
    if (result) total.push(value)
    return total
  },
  source: 'if(result)total.push(value)',
}

export const reduce: Fold<unknown> = {
  sort: 4,
  step: (total, result, _value, combine) => combine!(total, result),
  source: 'total=combine(total,result)',
}
