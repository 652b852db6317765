import { array, boolean, constant, constantFrom, nat, oneof, record, type Arbitrary } from 'fast-check'

/** One link of a chain of views: `'grouped'`, or a number that picks the name for `only`. */
export type Link = 'grouped' | number

/** What happens when a pass makes its call number `at`. */
export interface Interruption {
  at: number
  step: Step
}

/** One thing to do to a collection. Its numbers pick among whatever kinds, ids or iterators there are by then. */
export type Step =
  | { do: 'add'; kind: number; count: number }
  | { do: 'delete'; member: number }
  | { do: 'thin'; keepEvery: number }
  | { do: 'set'; member: number; kind: number }
  | { do: 'clear' }
  | { do: 'columns'; kind: number }
  | { do: 'open'; view: Link[]; method: 'values' | 'entries' | 'data' }
  | { do: 'advance'; iterator: number; count: number }
  | {
      do: 'pass'
      view: Link[]
      method: 'forEach' | 'map' | 'filter' | 'sum' | 'reduce'
      plain: boolean
      during: Interruption[]
    }
  | {
      do: 'pairs'
      view: Link[]
      other: Link[]
      method: 'forEachPair' | 'findPairs' | 'forEachAcross'
      during: Interruption[]
    }

/** Random steps. Passes are interrupted by further steps, which may be passes, `depth` levels down. */
export function steps(depth: number, isPacked = false): Arbitrary<Step> {
  const choice = nat(839)
  const view = array(oneof(constant<Link>('grouped'), choice), { maxLength: 3 })
  const weighted = (weight: number, arbitrary: Arbitrary<Step>) => ({ weight, arbitrary })
  const edits = [
    weighted(4, record({ do: constant('add'), kind: choice, count: constantFrom(1, 1, 3, 40) })),
    weighted(4, record({ do: constant('delete'), member: choice })),
    // Deletes most members at once, which is what makes a collection compact its storage.
    weighted(3, record({ do: constant('thin'), keepEvery: constantFrom(2, 3, 8) })),
    weighted(6, record({ do: constant('set'), member: choice, kind: choice })),
    weighted(1, record({ do: constant('clear') })),
    weighted(2, record({ do: constant('open'), view, method: constantFrom('values', 'entries', 'data') })),
    weighted(2, record({ do: constant('advance'), iterator: choice, count: nat(6) })),
  ]
  if (isPacked) edits.push(weighted(2, record({ do: constant('columns'), kind: choice })))
  if (depth === 0) return oneof(...edits)
  const during = array(record({ at: nat(8), step: steps(depth - 1, isPacked) }), { maxLength: 4 })
  const method = constantFrom('forEach', 'map', 'filter', 'sum', 'reduce')
  const pairMethod = constantFrom('forEachPair', 'findPairs', 'forEachAcross')
  return oneof(
    ...edits,
    weighted(9, record({ do: constant('pass'), view, method, plain: boolean(), during })),
    weighted(4, record({ do: constant('pairs'), view, other: view, method: pairMethod, during })),
  )
}
