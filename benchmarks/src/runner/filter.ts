import type { Entrant } from '../contenders/index.ts'
import { InputError } from '../input/index.ts'
import { matrix, mergeCells, USUAL_MEMBERS, WORKLOADS } from '../workloads/matrix.ts'
import type { PlannedCell } from '../workloads/workload.ts'

/** What a run measures. `extras` names the contenders of each measure that is not a time per pass. */
export interface Selection {
  cells: PlannedCell[]
  extras: Record<Extra, readonly string[]>
}

export const EXTRAS = ['memory', 'size', 'types'] as const
export type Extra = (typeof EXTRAS)[number]

const ORDERS = ['shuffled', 'sorted', 'skewed']
/** A number up to this counts kinds, and a larger one members. */
const MOST_KINDS = 64

function matching(term: string, names: readonly string[]): string[] {
  const parts = term.split('*').map((part) => part.replace(/\W/g, '\\$&'))
  const pattern = new RegExp(`^${parts.join('.*')}$`)
  return names.filter((name) => pattern.test(name))
}

function parsePattern(pattern: string, entrants: readonly Entrant[]) {
  const names = {
    workloads: [...WORKLOADS.map(({ id }) => id), ...EXTRAS],
    contenders: entrants.map(({ id }) => id),
    orders: ORDERS,
  }
  const terms = { workloads: [] as string[], contenders: [] as string[], orders: [] as string[] }
  const numbers: number[] = []
  for (const term of pattern.split(/[\s,]+/).filter(Boolean)) {
    const sort = (['workloads', 'contenders', 'orders'] as const).find((key) => matching(term, names[key]).length > 0)
    if (sort) terms[sort].push(...matching(term, names[sort]))
    else if (Number.isInteger(Number(term))) numbers.push(Number(term))
    else {
      throw new InputError(
        `--only does not know "${term}". Give a number of kinds or members, an order (${ORDERS.join(', ')}), ` +
          `a workload (${names.workloads.join(', ')}) or a contender (${names.contenders.join(', ')}).`,
      )
    }
  }
  return {
    ...terms,
    kinds: numbers.filter((number) => number <= MOST_KINDS),
    members: numbers.filter((number) => number > MOST_KINDS),
  }
}

const allows = <T>(wanted: readonly T[], value: T) => wanted.length === 0 || wanted.includes(value)

/** Terms of one sort are alternatives; terms of different sorts must all hold. Patterns add up. */
export function select(
  patterns: readonly string[],
  entrants: readonly Entrant[],
  whole: Selection['extras'],
): Selection {
  const extras = { memory: [] as string[], size: [] as string[], types: [] as string[] }
  const everything = matrix('full')
  const cells = patterns.flatMap((pattern) => {
    const terms = parsePattern(pattern, entrants)
    const chosenExtras = EXTRAS.filter((extra) => terms.workloads.includes(extra))
    for (const extra of chosenExtras) extras[extra].push(...whole[extra].filter((id) => allows(terms.contenders, id)))

    const chosen = everything.flatMap((cell) => {
      const { id, group, unit, baseline } = cell.workload
      // Unless others are asked for, a synthetic workload is measured at its usual size and order.
      const varies = group === 'synthetic' && unit !== 'pair'
      const members = terms.members.length === 0 && varies ? [USUAL_MEMBERS] : terms.members
      const orders = terms.orders.length === 0 && varies ? ['shuffled'] : terms.orders
      const asked = cell.contenders.filter((contender) => allows(terms.contenders, contender))
      const fits = allows(terms.kinds, cell.kinds) && allows(members, cell.members) && allows(orders, cell.order)
      if (!allows(terms.workloads, id) || !fits || asked.length === 0) return []
      const yardsticks = [baseline, ...entrants.filter((each) => asked.includes(each.id)).map(({ twin }) => twin)]
      return [
        { ...cell, contenders: cell.contenders.filter((each) => asked.includes(each) || yardsticks.includes(each)) },
      ]
    })
    if (chosen.length === 0 && chosenExtras.every((extra) => extras[extra].length === 0)) {
      throw new InputError(`--only "${pattern}" matches nothing that --full measures.`)
    }
    return chosen
  })
  return { cells: mergeCells(cells), extras }
}
