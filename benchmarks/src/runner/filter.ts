import type { Entrant } from '../contenders/index.ts'
import { InputError } from '../input/index.ts'
import { NUMBERS, VARIANTS } from '../results/index.ts'
import { matrix, mergeCells, SUITES, WORKLOADS } from '../workloads/matrix.ts'
import { USUAL, type PlannedCell, type Setting, type Suite } from '../workloads/workload.ts'
import { extrasOf, type Extras } from './plan.ts'

const EXTRAS = ['memory', 'size', 'types'] as const
const SETTINGS = { order: ['shuffled', 'sorted', 'skewed'], numbers: NUMBERS, variant: VARIANTS }
/** A number up to this counts kinds, and a larger one members. */
const MOST_KINDS = 64

/** What a pattern asks for. An empty list allows anything. */
type Terms = Record<'workloads' | 'contenders' | keyof Setting, (string | number | undefined)[]>

const allows = (wanted: readonly unknown[], value: unknown) => wanted.length === 0 || wanted.includes(value)

function matching(term: string, names: readonly string[]): string[] {
  const parts = term.split('*').map((part) => part.replace(/\W/g, '\\$&'))
  const pattern = new RegExp(`^${parts.join('.*')}$`)
  return names.filter((name) => pattern.test(name))
}

/** A pattern's terms, with those of the first release under their present names. */
function termsOf(pattern: string, entrants: readonly Entrant[]): string[] {
  const strategies = entrants.filter(({ role }) => role === 'strategy').map(({ id }) => id)
  return pattern.split(/[\s,]+/).flatMap((term) => {
    // A package has one path, so `NAME/portable` is the package itself.
    const portable = term.endsWith('/portable') ? matching(term.slice(0, term.lastIndexOf('/')), strategies) : []
    if (portable.length > 0) return portable
    if (term === 'estree-walk') return ['tree-walk']
    return term === '' ? [] : [term]
  })
}

function parsePattern(pattern: string, entrants: readonly Entrant[]): Terms {
  const workloads = [...WORKLOADS.map(({ id }) => id), ...EXTRAS]
  const contenders = entrants.map(({ id }) => id)
  const names = Object.entries({ workloads, contenders, ...SETTINGS }) as [keyof Terms, readonly string[]][]
  const terms: Terms = { workloads: [], contenders: [], kinds: [], members: [], order: [], numbers: [], variant: [] }
  for (const term of termsOf(pattern, entrants)) {
    const [sort, known = []] = names.find(([, some]) => matching(term, some).length > 0) ?? []
    if (sort) terms[sort].push(...matching(term, known))
    else if (Number.isInteger(Number(term))) terms[Number(term) > MOST_KINDS ? 'members' : 'kinds'].push(Number(term))
    else {
      throw new InputError(
        `--only does not know "${term}". Give a number of kinds or members, a setting ` +
          `(${Object.values(SETTINGS).flat().join(', ')}), a workload (${workloads.join(', ')}) ` +
          `or a contender (${contenders.join(', ')}).`,
      )
    }
  }
  return terms
}

/** Unless others are asked for, a workload is measured at its usual size, order, numbers and variant, if it has them. */
function narrow(cells: PlannedCell[], terms: Terms): PlannedCell[] {
  const keys = ['members', 'order', 'numbers', 'variant'] as const
  const fitting = cells.filter((cell) => ['kinds' as const, ...keys].every((key) => allows(terms[key], cell[key])))
  return keys.reduce((left, key) => {
    const usual = left.filter((cell) => cell[key] === USUAL[key] && cell.order !== 'natural')
    return terms[key].length > 0 || usual.length === 0 || usual[0]!.workload.group === 'growth' ? left : usual
  }, fitting)
}

/** The contenders that are asked for, and those that they are held against. */
function withYardsticks(cell: PlannedCell, terms: Terms, entrants: readonly Entrant[]): PlannedCell[] {
  const asked = entrants.filter(({ id }) => cell.contenders.includes(id) && allows(terms.contenders, id))
  const wanted = [
    cell.workload.baseline,
    ...asked.flatMap(({ id, twin }) => [id, twin, `${id}/release`, `${id}/release-portable`]),
  ]
  const present = cell.contenders.filter((id) => entrants.some((entrant) => entrant.id === id))
  return asked.length === 0 ? [] : [{ ...cell, contenders: present.filter((id) => wanted.includes(id)) }]
}

function selectCells(terms: Terms, entrants: readonly Entrant[]): PlannedCell[] {
  // A suite of real data is slow to list its cells, so it does that only when it is named.
  const isNamed = ({ workloads }: Suite) => workloads.some(({ id }) => allows(terms.workloads, id))
  const named = SUITES.filter((suite) => !suite.credit || isNamed(suite))
  const all = matrix('full', named).flatMap((cell) => withYardsticks(cell, terms, entrants))
  return WORKLOADS.filter(({ id }) => allows(terms.workloads, id)).flatMap((workload) =>
    narrow(
      all.filter((cell) => cell.workload === workload),
      terms,
    ),
  )
}

function selectExtras(patterns: readonly Terms[]): Extras {
  const whole = extrasOf('full')
  const among = (extra: (typeof EXTRAS)[number], ids: readonly string[]) =>
    ids.filter((id) => patterns.some((terms) => terms.workloads.includes(extra) && allows(terms.contenders, id)))
  return {
    memory: among('memory', whole.memory),
    churns: true,
    quantities: whole.quantities.map((each) => ({ ...each, contenders: among('memory', each.contenders) })),
    bundles: whole.bundles.map((each) => ({ ...each, contenders: among('size', each.contenders) })),
    types: among('types', whole.types),
  }
}

const isEmpty = ({ memory, quantities, bundles, types }: Extras) =>
  [memory, types, ...[...quantities, ...bundles].map(({ contenders }) => contenders)].flat().length === 0

/** Terms of one sort are alternatives; terms of different sorts must all hold. Patterns add up. */
export function select(
  patterns: readonly string[],
  entrants: readonly Entrant[],
): { cells: PlannedCell[]; extras: Extras } {
  const parsed = patterns.map((pattern) => parsePattern(pattern, entrants))
  const cells = parsed.flatMap((terms, index) => {
    const chosen = selectCells(terms, entrants)
    if (chosen.length > 0 || !isEmpty(selectExtras([terms]))) return chosen
    throw new InputError(`--only "${patterns[index]}" matches nothing that --full measures.`)
  })
  return { cells: mergeCells(cells), extras: selectExtras(parsed) }
}
