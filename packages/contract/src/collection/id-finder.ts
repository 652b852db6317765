import { isObject } from '../objects.ts'
import { dataOf, type FamilyCore } from '../family/core.ts'
import { heldKind } from '../held-kind.ts'
import { MemberIndex } from './member-index.ts'

/** Answers `idOf` for a list, which makes one when it is first asked, and tells it of every edit from then on. */
export class IdFinder {
  private readonly family: FamilyCore
  private readonly index: MemberIndex

  constructor(family: FamilyCore, valueOf: (id: number) => unknown) {
    this.family = family
    this.index = new MemberIndex((id, key) => {
      const value = valueOf(id)
      return value !== undefined && (value === key || [dataOf(family, value)].includes(key))
    })
  }

  idOf(member: unknown): number | undefined {
    const { family, index } = this
    const id = index.first(member)
    if (id !== undefined || !heldKind(family, member)) return id
    // Two values around one object are the same member, as they are where a value is its own data.
    const data = dataOf(family, member)
    return isObject(data) ? index.first(data) : undefined
  }

  add(value: unknown, id: number): void {
    for (const key of this.keysOf(value)) this.index.add(key, id)
  }

  /** Called once the value has left its place. */
  remove(value: unknown): void {
    for (const key of this.keysOf(value)) this.index.remove(key)
  }

  /** A value is found by its data; and by itself too, where the data does not tell which value is meant. */
  private keysOf(value: unknown): unknown[] {
    const { family } = this
    const data = dataOf(family, value)
    return data !== value && (heldKind(family, value)?.native || family.representation.isSpecial?.(value))
      ? [data, value]
      : [data]
  }
}
