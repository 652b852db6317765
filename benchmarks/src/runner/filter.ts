import { released, STRATEGIES, type Entrant } from '../contenders/index.ts'
import { InputError } from '../input/index.ts'
import { NUMBERS } from '../results/index.ts'
import { matrix, mergeCells, SUITES, WORKLOADS } from '../workloads/matrix.ts'
import { USUAL, type PlannedCell, type Setting, type Suite } from '../workloads/workload.ts'
import { extrasOf, withOutsiders, type Extras } from './plan.ts'

const EXTRAS = ['memory', 'size', 'types'] as const
const SETTINGS = { order: ['shuffled', 'sorted', 'skewed'], numbers: NUMBERS, variant: [USUAL.variant] }
/** A number up to this counts kinds, and a larger one members. */
const MOST_KINDS = 64

/** What a release measured and this version does not. `--only` takes these names, and they match nothing. */
const WITHDRAWN: Partial<Record<keyof Terms, string[]>> = {
  workloads: [
    ...['many-calls', 'many-grouped', 'open-family', 'pair-pass', 'grouped-pairs', 'from', 'build', 'churn'],
    ...['add', 'get', 'delete', 'first-passes', 'tree-transform', 'tree-markdown', 'tree-removal'],
    ...['define', 'first-call', 'convert', 'estree-convert', 'collect', 'first-grouping'],
    ...['columns', 'churn', 'wide-8', 'wide-20', 'strings', 'handing-on', 'building'].map((name) => `packed-${name}`),
  ],
  contenders: [
    ...['map', 'limit', 'effect', 'defmulti', 'koota', 'zimmerframe', 'unist-util-visit'],
    ...STRATEGIES.flatMap((name) => [`${name}/packed`, `${name}/open`, `${name}/release-portable`]),
  ],
  variant: ['8-fields', '20-fields', 'strings'],
}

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

/** Terms that name only what is withdrawn are added to `withdrawn`. */
function parsePattern(pattern: string, entrants: readonly Entrant[], withdrawn: string[]): Terms {
  const workloads = [...WORKLOADS.map(({ id }) => id), ...EXTRAS]
  const contenders = entrants.map(({ id }) => id)
  const names = Object.entries({ workloads, contenders, ...SETTINGS }) as [keyof Terms, readonly string[]][]
  const terms: Terms = { workloads: [], contenders: [], kinds: [], members: [], order: [], numbers: [], variant: [] }
  for (const term of termsOf(pattern, entrants)) {
    const sortAmong = (lists: typeof names) => lists.find(([, some]) => matching(term, some).length > 0)
    const current = sortAmong(names)
    const [sort, known = []] = current ?? sortAmong(Object.entries(WITHDRAWN) as typeof names) ?? []
    const count = Number(term)
    if (sort && !current) withdrawn.push(term)
    if (sort) terms[sort].push(...matching(term, known))
    else if (Number.isInteger(count) && count > 1) terms[count > MOST_KINDS ? 'members' : 'kinds'].push(count)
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

/** A workload of the usual made-up kinds can be measured at any size and in any order. */
function varied(cell: PlannedCell, terms: Terms): PlannedCell[] {
  const asked = (['kinds', 'members', 'order', 'numbers'] as const).filter((key) => terms[key].length > 0)
  if (cell.kinds !== USUAL.kinds || cell.order === 'natural') return [cell]
  return asked.reduce(
    (some, key) => some.flatMap((each) => terms[key].map((value) => ({ ...each, [key]: value }))),
    [cell],
  )
}

/** Unless others are asked for, a workload is measured at its usual size, order, numbers and variant, if it has them. */
function narrow(cells: PlannedCell[], terms: Terms): PlannedCell[] {
  const keys = ['members', 'order', 'numbers', 'variant'] as const
  const fitting = cells.filter((cell) => ['kinds' as const, ...keys].every((key) => allows(terms[key], cell[key])))
  return keys.reduce((left, key) => {
    const usual = left.filter((cell) => cell[key] === USUAL[key] && cell.order !== 'natural')
    return terms[key].length > 0 || usual.length === 0 ? left : usual
  }, fitting)
}

/** The contenders that are asked for, and those that they are held against. */
function withYardsticks(cell: PlannedCell, terms: Terms, entrants: readonly Entrant[]): PlannedCell[] {
  const asked = entrants.filter(({ id }) => cell.contenders.includes(id) && allows(terms.contenders, id))
  const wanted = [cell.workload.baseline, ...asked.flatMap(({ id, twin }) => [id, twin, released(id)])]
  const present = cell.contenders.filter((id) => entrants.some((entrant) => entrant.id === id))
  return asked.length === 0 ? [] : [{ ...cell, contenders: present.filter((id) => wanted.includes(id)) }]
}

function selectCells(terms: Terms, entrants: readonly Entrant[]): PlannedCell[] {
  // A suite of real data is slow to list its cells, so it does that only when it is named.
  const isNamed = ({ workloads }: Suite) => workloads.some(({ id }) => allows(terms.workloads, id))
  const named = SUITES.filter((suite) => !suite.credit || isNamed(suite))
  const planned = matrix('named', named).flatMap((cell) => varied(withOutsiders(cell, entrants), terms))
  const all = mergeCells(planned).flatMap((cell) => withYardsticks(cell, terms, entrants))
  return WORKLOADS.filter(({ id }) => allows(terms.workloads, id)).flatMap((workload) =>
    narrow(
      all.filter((cell) => cell.workload === workload),
      terms,
    ),
  )
}

function selectExtras(patterns: readonly Terms[], entrants: readonly Entrant[]): Extras {
  const whole = extrasOf('full', entrants)
  const among = (extra: (typeof EXTRAS)[number], ids: readonly string[]) =>
    ids.filter((id) => patterns.some((terms) => terms.workloads.includes(extra) && allows(terms.contenders, id)))
  return {
    memory: among('memory', whole.memory),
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
): { cells: PlannedCell[]; extras: Extras; withdrawn: string[] } {
  const withdrawn: string[] = []
  const parsed = patterns.map((pattern) => {
    const before = withdrawn.length
    const terms = parsePattern(pattern, entrants, withdrawn)
    const cells = selectCells(terms, entrants)
    if (cells.length > 0 || withdrawn.length > before || !isEmpty(selectExtras([terms], entrants)))
      return { terms, cells }
    throw new InputError(`--only "${pattern}" matches nothing that can be measured.`)
  })
  const extras = selectExtras(
    parsed.map(({ terms }) => terms),
    entrants,
  )
  return { cells: mergeCells(parsed.flatMap(({ cells }) => cells)), extras, withdrawn }
}
