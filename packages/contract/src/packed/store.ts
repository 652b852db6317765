import type { Selection } from '../collection/selection.ts'
import type { Segment, Store } from '../collection/store.ts'
import { fail, show } from '../errors.ts'
import { isObject, type Fields } from '../objects.ts'
import { dataOf, formerKind, refuseValue, taggedKind, type FamilyCore } from '../family/core.ts'
import type { KindInfo } from '../family/hierarchy.ts'
import { isStandIn, membersOf } from '../family/instances.ts'
import { heldKind } from '../held-kind.ts'
import { isReference, ownFields } from '../reference-fields.ts'
import type { Restored } from '../saved/index.ts'
import { Directory } from './directory.ts'
import type { Reference } from './reference.ts'
import { ShelfSegment, type Shelves } from './segment.ts'
import { Shelf, type Owner } from './shelf.ts'
import { valueBuilderOf } from './value-builder.ts'

/** The store of `packed`: a shelf of columns for each kind, and a directory of ids. */
export class PackedStore implements Store, Shelves, Owner {
  readonly family: FamilyCore
  readonly isLive: boolean
  readonly counts: number[] = []
  directory: Directory
  shelves: (Shelf | undefined)[] = []
  readonly mark = Symbol()

  constructor(family: FamilyCore, isLive: boolean, restored?: Restored) {
    this.family = family
    this.isLive = isLive
    this.directory = new Directory(restored?.nextId ?? 0, restored?.ids)
    if (restored) this.reserve(restored.values)
    restored?.ids.forEach((id, at) => this.put(id, restored.values[at], this.admit(restored.values[at], 'packed')))
    if (isLive) restored?.relink((id) => this.get(id))
    // Vue leaves an object that cannot be extended unproxied, which keeps the identity checks here true.
    Object.preventExtensions(this)
  }

  get size(): number {
    return this.directory.size
  }

  get nextId(): number {
    return this.directory.nextId
  }

  /** Makes room in an empty store for exactly these values. */
  reserve(values: readonly unknown[]): void {
    const { kinds, representation } = this.family
    const counts = new Uint32Array(kinds.length)
    for (const value of values) {
      const kind = representation.kindOf(value)
      if (kind && !kind.native) counts[kind.index]!++
    }
    for (const kind of kinds) if (counts[kind.index]) this.addShelf(kind).rows.reserve(counts[kind.index]!)
    this.directory.reserve(values.length)
  }

  add(value: unknown): number {
    const kind = this.admit(value, 'packed.add')
    const { directory } = this
    if (directory.nextId === Number.MAX_SAFE_INTEGER)
      fail('LIMIT_EXCEEDED', 'add: this collection has used up its ids.')
    return directory.add(kind.index, this.append(directory.nextId, value, kind))
  }

  get(id: number): unknown {
    const { directory } = this
    const slot = directory.slotOf(id)
    return slot < 0 ? undefined : this.shelves[directory.kinds[slot]!]!.read(directory.rows[slot]!)
  }

  set(id: number, value: unknown): void {
    const { directory, family } = this
    const slot = directory.slotOf(id)
    if (slot < 0) fail('UNKNOWN_ID', `set: this collection of ${family.name} has no member with the id ${show(id)}.`)
    const kind = this.admit(value, 'packed.set')
    const index = directory.kinds[slot]!
    const row = directory.rows[slot]!
    const shelf = this.shelves[index]!
    if (kind.index !== index) {
      const newRow = this.put(id, value, kind)
      const { rows, version } = this.shelves[kind.index]!
      rows.markSet(newRow, version)
      this.counts[index]!--
      return shelf.remove(row)
    }
    const data = dataOf(family, value) as Fields
    // A handler may put back the data that it was given, and go on writing to it.
    if (shelf.loans.isOutAs(row, data) || this.idOfReference(data) === id) return
    // Read first, so that a getter that throws leaves the member whole.
    shelf.replace(row, { ...ownFields(data) })
  }

  delete(id: number): boolean {
    const { directory } = this
    const slot = directory.slotOf(id)
    if (slot < 0) return false
    const index = directory.kinds[slot]!
    const row = directory.rows[slot]!
    directory.vacate(slot)
    this.counts[index]!--
    this.shelves[index]!.remove(row)
    return true
  }

  clear(): void {
    for (const shelf of this.shelves) shelf?.abandon()
    this.shelves = []
    this.counts.fill(0)
    this.directory = new Directory(this.nextId)
  }

  idOf(member: unknown): number | undefined {
    const { family } = this
    if (!isObject(member)) return undefined
    // A reference comes first: once its member has gone, it does not tell its kind.
    const data = !isReference(member) && heldKind(family, member) ? dataOf(family, member) : member
    if (!isObject(data)) return undefined
    if (isReference(data)) return this.idOfReference(data)
    const kind = taggedKind(family, data) ?? formerKind(family, data)
    const id = kind && this.shelves[kind.index]?.builder.idOf(data, this.mark)
    return id !== undefined && this.directory.slotOf(id) >= 0 ? id : undefined
  }

  idOfReference(data: object): number | undefined {
    if (!isReference(data)) return undefined
    const reference = data as Reference
    const shelf = reference['~shelf'] as Shelf
    return this.shelves[shelf.kind.index] === shelf && shelf.rowOf(reference) >= 0 ? reference['~id'] : undefined
  }

  open(selection: Selection): readonly Segment[] {
    const segments = []
    for (const { index } of selection.kinds()) {
      if (this.counts[index]) segments.push(new ShelfSegment(this, selection, this.shelves[index]!))
    }
    return segments
  }

  close(segments: readonly Segment[]): void {
    for (const segment of segments as readonly ShelfSegment[]) segment.close()
  }

  /** The kind of a value that can be stored by its fields. */
  private admit(value: unknown, where: string): KindInfo {
    const { family } = this
    const kind = family.representation.kindOf(value) ?? refuseValue(family, value, where)
    const obstacle = this.obstacleTo(value, kind)
    if (obstacle !== undefined) {
      const advice = 'so it cannot be copied by its fields. Keep it in a collection.'
      fail('WRONG_KIND', `${where}: this ${kind.name} of ${family.name} ${obstacle}, ${advice}`)
    }
    return kind
  }

  private obstacleTo(value: unknown, kind: KindInfo): string | undefined {
    const { family } = this
    if (kind.native) return 'is adopted or foreign'
    if (family.representation.isSpecial?.(value)) return 'has cases of its own'
    const data = dataOf(family, value) as object
    if (isReference(data)) return undefined
    const prototype = Object.getPrototypeOf(data)
    const usual = (this.shelves[kind.index] ?? valueBuilderOf(family, kind)).dataPrototype
    const needsClass = prototype === usual ? isStandIn(data) : membersOf(prototype).length > 0
    return needsClass ? 'has the methods or getters of a class' : undefined
  }

  /** Gives a member whose id has a slot a new row, and returns that. */
  private put(id: number, value: unknown, kind: KindInfo): number {
    const row = this.append(id, value, kind)
    this.directory.place(this.directory.slotOf(id), kind.index, row)
    return row
  }

  private append(id: number, value: unknown, kind: KindInfo): number {
    const shelf = this.shelves[kind.index] ?? this.addShelf(kind)
    const row = shelf.rows.append(id, ownFields(dataOf(this.family, value) as Fields))
    shelf.isExposed = false
    this.counts[kind.index]!++
    return row
  }

  private addShelf(kind: KindInfo): Shelf {
    while (this.counts.length <= kind.index) this.counts.push(0)
    while (this.shelves.length <= kind.index) this.shelves.push(undefined)
    return (this.shelves[kind.index] = new Shelf(this, kind))
  }
}
