// Section 3 on a plain array. It shares no code with any strategy.
import { isUnder, kindsOf, namesOf, type Hierarchy } from './hierarchy.ts'
import { pick } from './hold.ts'
import type { Link } from './script.ts'

export interface Member {
  readonly id: number
  kind: string
  /** The number in the field `n` of its value, which no other value has. */
  n: number
  value: unknown
  deleted: boolean
}

/** The members that were in a view when a pass began, and whether one is in it still. */
export interface Snapshot {
  readonly members: readonly Member[]
  readonly grouped: boolean
  holds(member: Member): boolean
}

/** `everyone` lists all members there have ever been, in insertion order. */
export function snapshot(hierarchy: Hierarchy, everyone: readonly Member[], view: readonly Link[]): Snapshot {
  const names = view.filter((link) => link !== 'grouped').map((link) => pick(namesOf(hierarchy), link))
  const kinds = kindsOf(hierarchy).filter((kind) => names.every((name) => isUnder(hierarchy, kind, name)))
  const holds = (member: Member) => !member.deleted && kinds.includes(member.kind)
  const inView = everyone.filter(holds)
  const grouped = view.includes('grouped')
  const members = grouped ? kinds.flatMap((kind) => inView.filter((member) => member.kind === kind)) : inView
  return { members, grouped, holds }
}

/** Lazy, so that each member is judged at the moment when a pass would reach it. */
export function* membersMet({ members, holds }: Snapshot): Generator<Member, undefined> {
  for (const member of members) if (holds(member)) yield member
}

/** The pairs within one view, or across two, row by row. Lazy in the same way. */
export function* pairsMet(rows: Snapshot, columns: Snapshot): Generator<[Member, Member], undefined> {
  for (const [row, a] of rows.members.entries()) {
    for (const b of columns.members.slice(rows === columns ? row + 1 : 0)) {
      if (rows.holds(a) && columns.holds(b)) yield [a, b]
    }
  }
}
