import type { Table, Watcher } from './table.ts'

/** Where one of a cursor's fields is now. */
interface Binding {
  readonly name: string
  holdsNumbers: boolean
  numbers: Float64Array
  others: unknown[] | Float64Array
}

const NO_NUMBERS = /* @__PURE__ */ new Float64Array(0)

// Numbers have accessors of their own, which never see another sort of array, so that the engine never boxes them.
const numberField = (cursor: Cursor, binding: Binding): PropertyDescriptor => ({
  get: () => binding.numbers[cursor.row],
  set(field: unknown) {
    if (typeof field === 'number') binding.numbers[cursor.row] = field
    else cursor.write(binding, field)
  },
  configurable: true,
})

const anyField = (cursor: Cursor, binding: Binding): PropertyDescriptor => ({
  get: () => binding.others[cursor.row],
  set(field: unknown) {
    if (Array.isArray(binding.others)) binding.others[cursor.row] = field
    else cursor.write(binding, field)
  },
})

const tagField = (cursor: Cursor): PropertyDescriptor => ({ get: () => cursor.table!.kind.tag, set() {} })

/**
 * Stands in for each member's data in turn, and reads and writes the columns directly. It is only for a handler that
 * `fieldUseOf` has shown to be unable to tell, or to keep it.
 */
export class Cursor implements Watcher {
  row = 0
  /** The row before which the running loop means to end. */
  end = 0
  /** Whether the handler has done something after which the loop must not go on. */
  isStopped = false
  /** The table that it is on, while a pass uses it. */
  table: Table | undefined = undefined
  /** Whether a column has changed its sort under it, after which it is right but slow. */
  isSpoilt = false
  /** What the handler gets. */
  readonly data: object
  private readonly bindings: Binding[] = []

  /** A cursor with these fields, for tables where the same of them hold numbers as in this one. */
  constructor(names: readonly string[], table: Table) {
    class Data {}
    for (const name of names) {
      const binding = { name, holdsNumbers: !!table.column(name)?.numbers, numbers: NO_NUMBERS, others: NO_NUMBERS }
      const describe = name === table.tagField ? tagField : binding.holdsNumbers ? numberField : anyField
      Object.defineProperty(Data.prototype, name, describe(this, binding))
      this.bindings.push(binding)
    }
    this.data = new Data()
  }

  enter(table: Table): void {
    this.table = table
    table.watchers.push(this)
    this.reshaped()
  }

  leave(): void {
    const { watchers } = this.table!
    if (watchers.at(-1) === this) watchers.pop()
    else watchers.splice(watchers.indexOf(this), 1)
    this.table = undefined
    for (const binding of this.bindings) binding.numbers = binding.others = NO_NUMBERS
  }

  write({ name }: Binding, field: unknown): void {
    this.table!.write(this.row, name, field)
  }

  leaving(row: number): void {
    if (row > this.row && row < this.end) this.isStopped = true
    if (row !== this.row) return
    // The handler goes on with a copy, as it would with an object that had been taken out of a collection.
    const excerpt = this.table!.excerpt(row)
    this.leave()
    this.enter(excerpt)
    this.row = 0
  }

  moved(from: number, to: number): void {
    if (from === this.row) this.row = to
  }

  reshaped(): void {
    this.isStopped = true
    for (const binding of this.bindings) {
      const column = this.table!.column(binding.name)
      binding.numbers = column?.numbers ?? NO_NUMBERS
      binding.others = column ? (column.numbers ?? column.others) : NO_NUMBERS
      if (!binding.holdsNumbers || column?.numbers) continue
      binding.holdsNumbers = false
      this.isSpoilt = true
      Object.defineProperty(Object.getPrototypeOf(this.data), binding.name, anyField(this, binding))
    }
  }
}

/** Cursors by their fields. Sharing them lets a handler that serves many kinds or collections see one shape. */
const pools = /* @__PURE__ */ new Map<string, Cursor[]>()

/** The cursors that have these fields and suit the table's layout. A nested pass needs another than the outer one. */
export function cursorsFor(names: readonly string[], table: Table): Cursor[] {
  const key = names
    .map((name) => (name === table.tagField ? '=' : table.column(name)?.numbers ? '+' : '') + name)
    .join()
  if (!pools.has(key)) pools.set(key, [])
  return pools.get(key)!
}

/** A cursor from the pool that no pass is using. */
export function freeCursor(pool: Cursor[], names: readonly string[], table: Table): Cursor {
  let at = 0
  while (at < pool.length && pool[at]!.table !== undefined) at++
  return at < pool.length && !pool[at]!.isSpoilt ? pool[at]! : (pool[at] = new Cursor(names, table))
}
