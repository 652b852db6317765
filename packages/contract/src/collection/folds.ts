import type { Call } from '../call.ts'

/** What a pass does with the results. To add a pass, add a fold here, and a method to the view that names it. */
export interface Fold<Total = unknown> {
  /** Whether the total is a number. A loop then converts it first, which tells the optimiser to keep it in a register. */
  readonly isNumeric: boolean
  /** What to note of a member before its handler runs, since the handler may replace or delete it. */
  readonly notes: 'value' | 'id' | false
  readonly step: (total: Total, noted: unknown, result: unknown, pass: { readonly combine: Call | undefined }) => Total
  /** Whether the pass ends as soon as the total is truthy. */
  readonly stops: boolean
}

const fold = <Total>(step: Fold<Total>['step'], more?: Partial<Fold<Total>>): Fold<Total> => ({
  isNumeric: false,
  notes: false,
  step,
  stops: false,
  ...more,
})

function keepIfTruthy(kept: unknown[], noted: unknown, result: unknown): unknown[] {
  if (result) kept.push(noted)
  return kept
}

const allFolds = () => ({
  forEach: fold(() => undefined),
  sum: fold<number>((total, _, result) => total + +(result as number), { isNumeric: true }),
  count: fold<number>((total, _, result) => (result ? total + 1 : total)),
  reduce: fold((total, _, result, { combine }) => combine!(total, result)),
  map: fold<unknown[]>((results, _, result) => (results.push(result), results)),
  filter: fold(keepIfTruthy, { notes: 'value' }),
  filterIds: fold(keepIfTruthy, { notes: 'id' }),
  find: fold((_, value, result) => (result ? value : undefined), { notes: 'value', stops: true }),
  some: fold<boolean>((_, __, result) => !!result, { stops: true }),
  someNot: fold<boolean>((_, __, result) => !result, { stops: true }),
})

export const folds = /* @__PURE__ */ allFolds()
