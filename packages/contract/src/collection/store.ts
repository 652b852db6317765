import { fail, show } from '../errors.ts'
import { dataOf, refuseValue, type FamilyCore } from '../family/core.ts'
import { Groups, needsOwnCall, type Group } from './groups.ts'
import { compacted, freshLayout, type Layout } from './layout.ts'
import { withRoom } from './room.ts'

/** So few holes are never worth closing. */
const FREE_HOLES = 16

/** A collection's members, and the edits to them. Views and passes only read it. */
export class Store {
  readonly family: FamilyCore
  layout: Layout
  size = 0
  /** The number of members of each kind, by index. */
  readonly counts: number[] = []
  /** Counts the edits after which a running pass cannot trust its arrays: a compaction, or a change of kind. */
  moves = 0
  /** Counts the edits after which a running pass cannot trust a member that it has read: `set`, `delete` and `clear`. */
  edits = 0
  private nextId = 0

  /** Takes over `values` as its first members, so that nothing has to grow. */
  constructor(family: FamilyCore, values: unknown[]) {
    this.family = family
    this.layout = freshLayout(values, 0)
    const { kinds } = this.layout
    for (let slot = 0; slot < values.length; slot++) {
      const kind = (kinds[slot] = this.admit(values[slot], 'add'))
      this.counts[kind]!++
    }
    this.size = this.nextId = values.length
    // Vue leaves an object that cannot be extended unproxied, which keeps the identity checks here true.
    Object.preventExtensions(this)
  }

  add(value: unknown): number {
    const kind = this.admit(value, 'add')
    const { layout } = this
    const slot = layout.values.length
    if (slot === layout.kinds.length) layout.kinds = withRoom(layout.kinds, slot + 1)
    layout.kinds[slot] = kind
    layout.values.push(value)
    this.counts[kind]!++
    this.size++
    return this.nextId++
  }

  /** The slot of a member, or -1. */
  slotOf(id: number): number {
    if (!Number.isInteger(id) || id >= this.nextId) return -1
    const slot = this.layout.ids.slotOf(id)
    return slot < 0 || this.layout.values[slot] === undefined ? -1 : slot
  }

  set(id: number, value: unknown): void {
    const { family, layout, counts } = this
    const slot = this.slotOf(id)
    if (slot < 0) fail('UNKNOWN_ID', `set: this collection of ${family.name} has no member with the id ${show(id)}.`)
    const kind = this.admit(value, 'set')
    layout.values[slot] = value
    this.edits++
    if (kind === layout.kinds[slot] && !needsOwnCall(family, value)) {
      layout.groups?.write(slot, dataOf(family, value))
      return
    }
    counts[layout.kinds[slot]!]!--
    counts[kind]!++
    layout.kinds[slot] = kind
    layout.groups = undefined
    this.moves++
  }

  delete(id: number): boolean {
    const slot = this.slotOf(id)
    if (slot < 0) return false
    const { layout } = this
    layout.values[slot] = undefined
    layout.groups?.write(slot, undefined)
    this.counts[layout.kinds[slot]!]!--
    this.size--
    this.edits++
    this.closeHoles(this.size)
    return true
  }

  clear(): void {
    this.layout = freshLayout([], this.nextId)
    this.counts.fill(0)
    this.size = 0
    this.moves++
    this.edits++
  }

  /** Called as a pass begins. A hole costs each pass a mispredicted branch, so passes put up with fewer than edits. */
  tidy(): void {
    this.closeHoles(this.size >>> 3)
  }

  /** The members by kind, up to date. */
  groups(): readonly (Group | undefined)[] {
    const groups = (this.layout.groups ??= new Groups(this.family, this.layout))
    groups.catchUp(this.counts)
    return groups.byKind
  }

  private closeHoles(tolerated: number): void {
    if (this.layout.values.length - this.size <= tolerated + FREE_HOLES) return
    this.layout = compacted(this.layout, this.size, this.nextId)
    this.moves++
  }

  /** The index of the value's kind, with a count ready for it. */
  private admit(value: unknown, method: string): number {
    const { index } = this.family.form.kindOf(value) ?? refuseValue(this.family, value, `collection.${method}`)
    while (this.counts.length <= index) this.counts.push(0)
    return index
  }
}
