import type { KindInfo } from '../family/hierarchy.ts'
import type { Fields } from '../objects.ts'
import { Column } from './column.ts'
import { resized, roomFor } from './room.ts'

/** Something that points into a table while a handler runs, and must follow what that handler does to it. */
export interface Watcher {
  /** The member in this row is about to be deleted or replaced. */
  leaving(row: number): void
  /** The member in one row is now in another. */
  moved(from: number, to: number): void
  /** A column has been added, or has another array. */
  reshaped(): void
}

/** The members of one kind: a row for each, and a column for each field that any has had. */
export class Table {
  readonly kind: KindInfo
  readonly tagField: string
  readonly columns: Column[] = []
  /** The number of rows. */
  length = 0
  /** Each row's id. Its length is the capacity of every column. */
  ids: Uint32Array | Float64Array = new Uint32Array(0)
  /** Counts the columns added, and their changes between numbers and anything. */
  layout = 0
  readonly watchers: Watcher[] = []
  private readonly named = new Map<string, Column>()

  constructor(kind: KindInfo, tagField: string) {
    this.kind = kind
    this.tagField = tagField
  }

  column(name: string): Column | undefined {
    return this.named.get(name)
  }

  /** Makes room for this many rows at once, which is quicker than growing to it. */
  reserve(capacity: number): void {
    if (capacity > this.ids.length) this.resize(capacity)
  }

  /** Adds a row with these fields, and returns its number. If reading a field throws, no row is added. */
  append(id: number, fields: Fields): number {
    const row = this.length
    if (row === this.ids.length) this.resize(roomFor(row))
    if (id > 0xffffffff && this.ids instanceof Uint32Array) this.ids = Float64Array.from(this.ids)
    this.ids[row] = id
    this.assign(row, fields)
    return this.length++
  }

  /** Gives a row exactly these fields. */
  assign(row: number, fields: Fields): void {
    const { columns, tagField } = this
    let count = 0
    for (const name in fields) {
      // V8 knows the answer to this spelling, and not to `Object.hasOwn`, without asking.
      if (name === tagField || !Object.prototype.hasOwnProperty.call(fields, name)) continue
      const field = fields[name]
      // Most members have the same fields in the same order.
      const column = count < columns.length ? columns[count] : undefined
      if (column === undefined || column.name !== name) this.write(row, name, field)
      else if (column.numbers === undefined) column.others[row] = field
      else if (typeof field === 'number') column.numbers[row] = field
      else this.write(row, name, field)
      count++
    }
    if (count === columns.length) return
    for (const column of columns) if (!{}.propertyIsEnumerable.call(fields, column.name)) this.erase(row, column)
  }

  /** Stores only how `fields` differs from `before`. */
  amend(row: number, fields: Fields, before: Fields): void {
    for (const name of Object.keys(fields)) {
      const field = fields[name]
      const isSame = Object.is(field, before[name]) && Object.hasOwn(before, name)
      if (!isSame && name !== this.tagField) this.write(row, name, field)
    }
    for (const column of this.columns) {
      const { name } = column
      if (!Object.hasOwn(fields, name) && Object.hasOwn(before, name)) this.erase(row, column)
    }
  }

  write(row: number, name: string, field: unknown): void {
    const isNumber = typeof field === 'number'
    const column = this.named.get(name) ?? this.addColumn(name, isNumber && row === 0 && this.length <= 1)
    if (column.numbers !== undefined && !isNumber) this.widen(column)
    if (column.numbers === undefined) column.others[row] = field
    else column.numbers[row] = field as number
  }

  /** Removes a row by putting the last in its place. */
  remove(row: number): void {
    const last = --this.length
    this.ids[row] = this.ids[last]!
    for (const column of this.columns) {
      column.move(last, row)
      column.truncate(last)
    }
    if (row !== last) for (const watcher of this.watchers) watcher.moved(last, row)
    if (this.ids.length > 2 * last + 2048) this.resize(roomFor(last))
  }

  /** Turns each column that holds only numbers back into a `Float64Array`. */
  narrow(): void {
    for (const column of this.columns) {
      if (column.numbers === undefined && column.narrow(this.length, this.ids.length)) this.changeLayout()
    }
  }

  /** A table that has nothing but a copy of this row. */
  excerpt(row: number): Table {
    const excerpt = new Table(this.kind, this.tagField)
    excerpt.append(this.ids[row]!, {})
    for (const column of this.columns) {
      const copy = excerpt.addColumn(column.name, column.numbers !== undefined)
      if (column.has(row)) excerpt.write(0, copy.name, column.read(row))
    }
    return excerpt
  }

  private erase(row: number, column: Column): void {
    if (column.numbers !== undefined) this.widen(column)
    delete column.others[row]
  }

  private addColumn(name: string, holdsNumbers: boolean): Column {
    const column = new Column(name, holdsNumbers ? new Float64Array(this.ids.length) : undefined)
    this.columns.push(column)
    this.named.set(name, column)
    this.changeLayout()
    return column
  }

  private widen(column: Column): void {
    column.widen(this.length)
    this.changeLayout()
  }

  private changeLayout(): void {
    this.layout++
    for (const watcher of this.watchers) watcher.reshaped()
  }

  private resize(capacity: number): void {
    this.ids = resized(this.ids, capacity)
    for (const column of this.columns) column.resize(capacity)
    for (const watcher of this.watchers) watcher.reshaped()
  }
}
