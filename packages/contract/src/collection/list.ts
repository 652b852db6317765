import { fail, show } from '../errors.ts'
import { refuseValue, type FamilyCore } from '../family/core.ts'
import { Groups } from './groups.ts'
import { IdFinder } from './id-finder.ts'
import { compacted, freshStorage, type Storage } from './storage.ts'
import { ListSegment, type Slots } from './list-segment.ts'
import { withRoom } from './room.ts'
import type { Selection } from './selection.ts'
import type { Segment, Store } from './store.ts'

/** So few holes are never worth closing. */
const FREE_HOLES = 16

/** What `open` last found for a selection. It holds until a member is added or moved. */
interface Opened {
  readonly segments: readonly ListSegment[]
  /** How many slots the storage had. */
  readonly scanned: number
  /** For an ordered `only` view: the slots that it has, and how many. */
  readonly slots?: Int32Array
}

/** The store of `collection`: the user's own values, in insertion order. */
export class List implements Store, Slots {
  readonly family: FamilyCore
  storage: Storage
  size: number
  private readonly tally: number[] = []
  private changesSeen: number
  nextId: number
  moves = 0
  private opened: WeakMap<Selection, Opened> | undefined = undefined
  private finder: IdFinder | undefined = undefined

  /** Takes over `values` as its first members, so that nothing has to grow. Restored ones come with their `ids`. */
  constructor(family: FamilyCore, values: unknown[], ids?: ArrayLike<number>, nextId = values.length) {
    this.family = family
    this.changesSeen = family.changes.count
    this.storage = freshStorage(values, ids ? nextId : 0, ids)
    this.size = values.length
    this.nextId = nextId
    this.enter(values, this.storage.kinds)
    // Vue leaves an object that cannot be extended unproxied, which keeps the identity checks here true.
    Object.preventExtensions(this)
  }

  get counts(): readonly number[] {
    this.followFamily()
    return this.tally
  }

  add(given: unknown): number {
    const kind = this.admit(given, 'add')
    const value = this.toValue(given)
    const { storage, nextId } = this
    if (nextId === Number.MAX_SAFE_INTEGER) fail('LIMIT_EXCEEDED', `add: this collection has used up its ids.`)
    const slot = storage.values.length
    if (slot === storage.kinds.length) storage.kinds = withRoom(storage.kinds, slot + 1)
    storage.kinds[slot] = kind
    storage.values.push(value)
    this.tally[kind]!++
    this.size++
    this.finder?.add(value, nextId)
    return this.nextId++
  }

  /** The slot of a member, or -1. */
  slotOf(id: number): number {
    if (!Number.isInteger(id) || id >= this.nextId) return -1
    const slot = this.storage.ids.slotOf(id)
    return slot < 0 || this.storage.values[slot] === undefined ? -1 : slot
  }

  get(id: number): unknown {
    const slot = this.slotOf(id)
    return slot < 0 ? undefined : this.storage.values[slot]
  }

  set(id: number, given: unknown): void {
    const { family, storage } = this
    const slot = this.slotOf(id)
    if (slot < 0) fail('UNKNOWN_ID', `set: this collection of ${family.name} has no member with the id ${show(id)}.`)
    const kind = this.admit(given, 'set')
    const value = this.toValue(given)
    this.vacate(slot)
    storage.values[slot] = value
    this.finder?.add(value, id)
    if (kind === storage.kinds[slot]) return storage.groups?.write(slot, value)
    this.changeKind(slot, kind)
  }

  delete(id: number): boolean {
    const slot = this.slotOf(id)
    if (slot < 0) return false
    const { storage } = this
    this.vacate(slot)
    storage.groups?.write(slot, undefined)
    this.tally[storage.kinds[slot]!]!--
    this.size--
    this.closeHoles(this.size)
    return true
  }

  clear(): void {
    this.moveTo(freshStorage([], this.nextId))
    this.tally.fill(0)
    this.size = 0
    this.finder = undefined
  }

  idOf(member: unknown): number | undefined {
    if (!this.finder) {
      const finder = (this.finder = new IdFinder(this.family, (id) => this.get(id)))
      const { values, ids } = this.storage
      values.forEach((value, slot) => value === undefined || finder.add(value, ids.idAt(slot)))
    }
    return this.finder.idOf(member)
  }

  open(selection: Selection): readonly Segment[] {
    this.followFamily()
    // A hole costs each pass a mispredicted branch, so passes put up with fewer than edits do.
    this.closeHoles(this.size >>> 3)
    const { storage } = this
    let opened = (this.opened ??= new WeakMap()).get(selection)
    if (opened?.scanned !== storage.values.length) {
      const before = opened
      this.opened.set(selection, (opened = this.select(selection, before)))
      for (const segment of opened.segments)
        segment.start = before?.segments.find(({ kind }) => kind === segment.kind)?.start ?? 0
    }
    if (opened.segments.length > 0) storage.readers++
    for (const segment of opened.segments) segment.skipLeadingHoles()
    return opened.segments
  }

  close(segments: readonly Segment[]): void {
    if (segments.length > 0) (segments[0] as ListSegment).storage.readers--
  }

  private select(selection: Selection, before: Opened | undefined): Opened {
    const { storage } = this
    const { values, kinds } = storage
    const scanned = values.length
    const isWhole = selection.keys.length === 0
    // One kind is in the same order grouped or not, and grouped is faster.
    if (selection.isGrouped || (!isWhole && selection.kinds().length === 1)) {
      const groups = (storage.groups ??= new Groups(this.family, storage))
      groups.catchUp(this.tally)
      const segments = []
      for (const kind of selection.kinds()) {
        const group = groups.byKind[kind.index]
        if (group) segments.push(new ListSegment(this, selection, group.length, group.items, group.slots, kind))
      }
      return { segments, scanned }
    }
    if (isWhole) return { segments: [new ListSegment(this, selection, scanned, values)], scanned }
    let slots = before?.slots ?? new Int32Array(selection.sizeOf(this.tally))
    let length = before?.slots ? before.segments[0]!.length : 0
    for (let slot = before?.slots ? before.scanned : 0; slot < scanned; slot++) {
      if (values[slot] === undefined || !selection.admits(kinds[slot]!)) continue
      slots = withRoom(slots, length + 1)
      slots[length++] = slot
    }
    return { segments: [new ListSegment(this, selection, length, [], slots)], scanned, slots }
  }

  private enter(values: unknown[], kinds: Uint16Array): void {
    for (let slot = 0; slot < values.length; slot++) {
      const kind = (kinds[slot] = this.admit(values[slot], 'add'))
      values[slot] = this.toValue(values[slot])
      this.tally[kind]!++
    }
  }

  private changeKind(slot: number, kind: number): void {
    const { storage, tally } = this
    tally[storage.kinds[slot]!]!--
    tally[kind]!++
    storage.kinds[slot] = kind
    if (storage.readers > 0) storage.groups?.abandon()
    storage.groups = undefined
    this.moveTo(storage)
  }

  /** A change to the family can move kinds into a view, or give a member a new kind, as when its class is adopted. */
  private followFamily(): void {
    const { changes, kinds, representation } = this.family
    if (this.changesSeen === changes.count) return
    this.changesSeen = changes.count
    this.opened = undefined
    if (!kinds.some(({ native }) => native)) return
    this.storage.values.forEach((value, slot) => {
      const kind = representation.kindOf(value)
      if (kind && kind.index !== this.storage.kinds[slot]) this.changeKind(slot, this.admit(value, 'add'))
    })
  }

  private vacate(slot: number): void {
    const { values } = this.storage
    const value = values[slot]
    values[slot] = undefined
    this.finder?.remove(value)
  }

  private closeHoles(tolerated: number): void {
    if (this.storage.values.length - this.size <= tolerated + FREE_HOLES) return
    this.moveTo(compacted(this.storage, this.size, this.nextId))
  }

  /** From here on, the segments that are open must find their members by id. */
  private moveTo(storage: Storage): void {
    const old = this.storage
    if (old !== storage && old.readers > 0) {
      old.values.fill(undefined)
      old.groups?.abandon()
    }
    this.storage = storage
    this.opened = undefined
    this.moves++
  }

  /** What to hold for something that the family recognises, which may be a bare thing. */
  private toValue(given: unknown): unknown {
    const { representation } = this.family
    return representation.toValue ? representation.toValue(given) : given
  }

  /** The index of the value's kind, with a count ready for it. */
  private admit(value: unknown, method: string): number {
    const { family, tally } = this
    const { index } = family.representation.kindOf(value) ?? refuseValue(family, value, `collection.${method}`)
    while (tally.length <= index) tally.push(0)
    return index
  }
}
