import type { Fields } from '../objects.ts'
import { Column } from './column.ts'
import { resized, roomFor } from './room.ts'

/** The members of one kind: a row for each, and a column for each field that any has had. */
export class Rows {
  readonly columns: Column[] = []
  /** The number of rows. */
  length = 0
  /** Each row's id. Its length is the capacity of every column. */
  ids: Uint32Array | Float64Array = new Uint32Array(0)
  /** For each row, the shelf's version when `set` put its member there. There is none until the first `set`. */
  private setAt: Float64Array | undefined = undefined
  private readonly tagField: string
  private readonly named = new Map<string, Column>()
  private readonly onNewArray: (column: Column) => void

  /** @param onNewArray - Hears of each new column, and of each whose entries have moved to another array. */
  constructor(tagField: string, onNewArray: (column: Column) => void) {
    this.tagField = tagField
    this.onNewArray = onNewArray
  }

  column(name: string): Column | undefined {
    return this.named.get(name)
  }

  /** The version from which on the row has held its member. A reference from before that is to an earlier one. */
  since(row: number): number {
    return this.setAt ? this.setAt[row]! : 0
  }

  markSet(row: number, version: number): void {
    this.setAt ??= new Float64Array(this.ids.length)
    this.setAt[row] = version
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
    if (this.setAt) this.setAt[row] = 0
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
    if (this.setAt) this.setAt[row] = this.setAt[last]!
    for (const column of this.columns) column.takeLast(last, row)
    if (this.ids.length > 2 * last + 2048) this.resize(roomFor(last))
  }

  /** Turns each column that holds only numbers back into a `Float64Array`. */
  narrow(): void {
    for (const column of this.columns) {
      if (column.numbers === undefined && column.narrow(this.length, this.ids.length)) this.onNewArray(column)
    }
  }

  private erase(row: number, column: Column): void {
    if (column.numbers !== undefined) this.widen(column)
    delete column.others[row]
  }

  private addColumn(name: string, holdsNumbers: boolean): Column {
    const column = new Column(name, holdsNumbers ? new Float64Array(this.ids.length) : undefined)
    this.columns.push(column)
    this.named.set(name, column)
    this.onNewArray(column)
    return column
  }

  private widen(column: Column): void {
    column.widen(this.length)
    this.onNewArray(column)
  }

  private resize(capacity: number): void {
    this.ids = resized(this.ids, capacity)
    this.setAt &&= resized(this.setAt, capacity)
    for (const column of this.columns) {
      column.resize(capacity)
      this.onNewArray(column)
    }
  }
}
