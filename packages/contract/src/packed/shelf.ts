import { fail, show } from '../errors.ts'
import { dataOf, type FamilyCore } from '../family/core.ts'
import type { KindInfo } from '../family/hierarchy.ts'
import type { Fields } from '../objects.ts'
import { isReference } from '../reference-fields.ts'
import type { Entries } from './accessors.ts'
import type { Column } from './column.ts'
import type { Directory } from './directory.ts'
import { Holes } from './holes.ts'
import { Loans } from './loans.ts'
import { referencesOf, type Reference, type References, type Referent } from './reference.ts'
import { Rows } from './rows.ts'
import { valueBuilderOf, type ValueBuilder } from './value-builder.ts'

/** What a shelf needs of its store. */
export interface Owner {
  readonly family: FamilyCore
  /** Whether it gives out references, and never copies. */
  readonly isLive: boolean
  readonly directory: Directory
  /** Marks the copies that it gives out, without keeping it alive. */
  readonly mark: symbol
}

/** A member that has been deleted or replaced under a running handler. */
interface Departed {
  readonly id: number
  /** The first and last versions of the shelf at which it was there. */
  readonly since: number
  readonly until: number
  /** The copy that the handler goes on with. */
  readonly data: Fields
  /** What `filter`, `find` or `findPairs` gives for it. */
  readonly value: unknown
}

/** Says which member a running handler has a reference to. */
export interface Visit {
  readonly shelf: Shelf
  /** Its row, or -1 once it has departed. */
  row: number
  departed: Departed | undefined
}

function toJSON(this: Reference): Fields {
  return this['~shelf'].fieldsOf(this)
}

/**
 * One kind's rows in one collection, with what its passes and references need. While a pass or iterator reads it, a
 * member that leaves makes a hole, so that the others keep their rows. Otherwise the last row fills the gap at once.
 */
export class Shelf implements Referent {
  readonly family: FamilyCore
  readonly kind: KindInfo
  readonly tag: unknown
  readonly dataPrototype: object
  readonly rows: Rows
  readonly builder: ValueBuilder
  readonly Reference: References['Reference']
  readonly entries: Entries[]
  readonly loans: Loans
  readonly isLive: boolean
  /** The visits of the running handlers, innermost last. */
  readonly visits: Visit[] = []
  holes = new Holes()
  /** Counts the members that have left or moved. After each, a reference must find its row again. */
  version = 0
  /** The passes and iterators that rely on the rows as they are. An iterator that is dropped stays counted. */
  readers = 0
  /** Counts the times that rows have moved under readers, who must then find their members by id. */
  arrangement = 0
  /** Whether the user has columns that are still good, and may write to them at any time. */
  isExposed = false
  private readonly owner: Owner
  private canAssign: boolean
  private listedIds: readonly number[] | undefined = undefined

  constructor(owner: Owner, kind: KindInfo) {
    const { family } = owner
    const { Reference, noEntries, slotOf } = referencesOf(family)
    this.owner = owner
    this.family = family
    this.isLive = owner.isLive
    this.kind = kind
    this.tag = kind.tag
    this.builder = valueBuilderOf(family, kind)
    this.dataPrototype = this.builder.dataPrototype
    this.Reference = Reference
    this.entries = noEntries()
    this.loans = new Loans(this)
    // Assigning to an inherited name such as `__proto__` would run a setter instead of adding a field.
    this.canAssign = !(family.tagField in this.dataPrototype)
    this.rows = new Rows(family.tagField, ({ name, numbers, others }: Column) => {
      const slot = slotOf(name)
      if (slot !== undefined) this.entries[slot] = numbers ?? others
      if (name in this.dataPrototype) this.canAssign = false
    })
    // Vue leaves an object that cannot be extended unproxied.
    Object.preventExtensions(this)
  }

  /** What messages call a member. */
  private get name(): string {
    return `${this.kind.name} of ${this.family.name}`
  }

  /** What the collection gives for a row: a reference, or a copy with what a running handler has written so far. */
  read(row: number): unknown {
    if (this.isLive)
      return this.builder.wrap(new this.Reference(this, this.entries, this.version, row, this.rows.ids[row]!))
    this.loans.flushRow(row)
    return this.copy(row)
  }

  /** A new value with the fields that a row has now. */
  copy(row: number): unknown {
    return this.builder.build(this.rows, row, this.canAssign, this.owner.mark)
  }

  /** Begins a visit, which the caller pops from `visits` when its handler has ended. */
  visit(row: number): Visit {
    const visit: Visit = { shelf: this, row, departed: undefined }
    this.visits.push(visit)
    return visit
  }

  /** The row of a reference's member, or -1 if that has been deleted or replaced. */
  rowOf(reference: Reference): number {
    // This refuses one whose own keys `Object.assign` has overwritten with another's.
    isReference(reference)
    if (reference['~version'] === this.version) return reference['~row']
    const { directory } = this.owner
    const slot = directory.slotOf(reference['~id'])
    if (slot < 0 || directory.kinds[slot] !== this.kind.index) return -1
    const row = directory.rows[slot]!
    if (this.rows.since(row) > reference['~version']) return -1
    reference['~version'] = this.version
    return (reference['~row'] = row)
  }

  has(reference: Reference): boolean {
    return this.rowOf(reference) >= 0 || this.departedOf(reference) !== undefined
  }

  readField(reference: Reference, key: string | symbol): unknown {
    const row = this.rowOf(reference)
    const column = typeof key === 'string' ? this.rows.column(key) : undefined
    if (row >= 0 && column?.has(row)) return column.read(row)
    // A console asks for the constructor of whatever it shows.
    const detached = row < 0 && key !== 'constructor' ? this.detached(reference) : undefined
    if (detached && Object.hasOwn(detached, key)) return detached[key]
    if (key === this.family.tagField) return this.tag
    return key === 'toJSON' && !(key in this.dataPrototype) ? toJSON : Reflect.get(this.dataPrototype, key, reference)
  }

  writeField(reference: Reference, key: string | symbol, field: unknown): void {
    const row = this.rowOf(reference)
    const detached = row < 0 ? this.detached(reference) : undefined
    if (typeof key === 'symbol')
      fail('INVALID_FIELDS', `A packed ${this.name} cannot have a field named by ${show(key)}.`)
    if (key === this.family.tagField) {
      if (field !== this.tag && this.isLive)
        fail('WRONG_KIND', `Only set can give a packed ${this.name} another ${key}.`)
    } else if (!detached) this.rows.write(row, key, field)
    else Object.defineProperty(detached, key, { value: field, writable: true, enumerable: true, configurable: true })
  }

  fieldsOf(reference: Reference): Fields {
    const row = this.rowOf(reference)
    return row < 0 ? { ...this.detached(reference) } : this.builder.plain(this.rows, row)
  }

  /** Gets the rows ready to be handed to the user as columns. */
  expose(): void {
    this.tidy()
    this.loans.expose()
    if (this.isExposed) return
    this.rows.narrow()
    this.listedIds = undefined
    this.isExposed = true
  }

  /** Each row's id, in a list that is kept for as long as the exposed columns are good. */
  exposedIds(): readonly number[] {
    const { ids, length } = this.rows
    return (this.listedIds ??= Object.freeze(Array.from({ length }, (_, row) => ids[row]!)))
  }

  /** Counts a new pass or iterator as a reader. */
  open(): void {
    // A hole costs each pass some time, so passes put up with fewer than edits do.
    this.tidyAbove(this.rows.length >>> 4)
    this.readers++
  }

  /** Gives a row other fields, which make it another member. */
  replace(row: number, fields: Fields): void {
    this.release(row)
    this.rows.markSet(row, this.version)
    this.rows.assign(row, fields)
  }

  remove(row: number): void {
    this.release(row)
    if (this.readers === 0) return this.fill(row)
    this.holes.add(row, this.rows.ids.length)
    this.tidyAbove(this.rows.length >>> 1)
  }

  /** Called when the store gives this shelf up, with all its members. */
  abandon(): void {
    for (const { row } of this.visits) if (row >= 0) this.release(row)
    this.version++
    this.dismissReaders()
  }

  /** Closes the holes. */
  tidy(): void {
    const { rows, holes } = this
    if (holes.rows.length === 0) return
    // From the end, so that the row that fills a hole is never one itself.
    const gaps = Int32Array.from(holes.rows).sort().reverse()
    if (this.readers === 0) holes.clear(rows.ids.length)
    else {
      // The readers keep the ids and the holes as they knew them.
      rows.ids = rows.ids.slice()
      this.holes = new Holes()
      this.dismissReaders()
    }
    for (const row of gaps) this.fill(row)
    this.version++
  }

  /** Closes the holes if there are many and no handler is running, for the reader may be an iterator that was dropped. */
  private tidyAbove(tolerated: number): void {
    if (this.holes.rows.length > tolerated + 64 && this.visits.length === 0 && this.loans.isIdle) this.tidy()
  }

  /** Makes the readers so far go on by id. */
  private dismissReaders(): void {
    this.readers = 0
    this.arrangement++
    this.loans.stopSweeps()
  }

  /** Lets the handlers that are running on the member in this row go on with a copy, and ends its references. */
  private release(row: number): void {
    let departed: Departed | undefined
    for (const visit of this.visits) {
      if (visit.row !== row) continue
      visit.departed = departed ??= this.depart(row)
      visit.row = -1
    }
    this.loans.leaving(row)
    this.version++
    this.isExposed = false
  }

  private depart(row: number): Departed {
    const { rows, family } = this
    const copy = this.loans.valueOut(row) ?? this.copy(row)
    const value = this.isLive ? this.read(row) : copy
    return {
      id: rows.ids[row]!,
      since: rows.since(row),
      until: this.version,
      data: dataOf(family, copy) as Fields,
      value,
    }
  }

  private departedOf({ '~id': id, '~version': version }: Reference): Departed | undefined {
    return this.visits.find(({ departed: it }) => it?.id === id && it.since <= version && version <= it.until)?.departed
  }

  /** The copy that stands for a member which has left, while a handler is still running on it. */
  private detached(reference: Reference): Fields {
    const member = `${this.name} with the id ${reference['~id']}`
    return (
      this.departedOf(reference)?.data ??
      fail('UNKNOWN_ID', `This is a reference to the ${member}, which has been deleted or replaced.`)
    )
  }

  private fill(row: number): void {
    const { rows } = this
    const { directory } = this.owner
    rows.remove(row)
    const last = rows.length
    if (row === last) return
    for (const visit of this.visits) if (visit.row === last) visit.row = row
    this.loans.moved(last, row)
    directory.rows[directory.slotOf(rows.ids[row]!)] = row
  }
}
