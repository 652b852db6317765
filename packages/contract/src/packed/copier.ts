import { textualCopies } from '../collection/loops/copies.ts'
import { dataOf, type FamilyCore } from '../family/core.ts'
import type { KindInfo } from '../family/hierarchy.ts'
import type { Fields } from '../objects.ts'
import { hasSchema } from '../family/validate.ts'
import type { Column } from './column.ts'
import type { Table } from './table.ts'

/** Returns its argument, so that a subclass puts its private fields on an object that exists already. */
const Given = function (object: object) {
  return object
} as unknown as new (object: object) => object

const UNROLLED = 8

/** Code that is fast only while it sees one kind, so a busy kind gets a copy of its own. */
const workshops = /* @__PURE__ */ textualCopies(32, () => {
  /** Private fields say whose copy an object is. Nothing else can see them, and they cost far less than a `WeakMap`. */
  return class Stamp extends Given {
    #owner: symbol
    #id: number

    constructor(data: object, owner: symbol, id: number) {
      super(data)
      this.#owner = owner
      this.#id = id
    }

    static idOf(data: object, owner: symbol): number | undefined {
      return #id in data && data.#owner === owner ? data.#id : undefined
    }

    /** Each field has a statement of its own, since a statement that always stores under one name is the fast one. */
    static copy(Blank: new () => Fields, table: Table, row: number, owner: symbol): object {
      const { tagField, kind, columns } = table
      const count = columns.length
      const data = new Blank()
      let column: Column
      data[tagField] = kind.tag
      if (count > 0 && (column = columns[0]!).has(row)) data[column.name] = column.read(row)
      if (count > 1 && (column = columns[1]!).has(row)) data[column.name] = column.read(row)
      if (count > 2 && (column = columns[2]!).has(row)) data[column.name] = column.read(row)
      if (count > 3 && (column = columns[3]!).has(row)) data[column.name] = column.read(row)
      if (count > 4 && (column = columns[4]!).has(row)) data[column.name] = column.read(row)
      if (count > 5 && (column = columns[5]!).has(row)) data[column.name] = column.read(row)
      if (count > 6 && (column = columns[6]!).has(row)) data[column.name] = column.read(row)
      if (count > 7 && (column = columns[7]!).has(row)) data[column.name] = column.read(row)
      for (let at = UNROLLED; at < count; at++) {
        if ((column = columns[at]!).has(row)) data[column.name] = column.read(row)
      }
      return new this(data, owner, table.ids[row]!)
    }
  }
})

type Workshop = ReturnType<typeof workshops.shared>
let shared: Workshop | undefined

/** Makes ordinary values of one kind out of rows, and knows them again. */
export class Copier {
  /** The prototype of the kind's data. */
  readonly prototype: object
  private readonly family: FamilyCore
  private readonly kind: KindInfo
  /** Makes empty data, unless only the family can: it must be told of data that its schemas have passed. */
  private readonly Blank: (new () => Fields) | undefined
  private workshop = (shared ??= workshops.shared())
  private made = 0

  constructor(family: FamilyCore, kind: KindInfo) {
    this.family = family
    this.kind = kind
    this.prototype = Object.getPrototypeOf(dataOf(family, family.representation.maker(kind, {})({})))
    const Blank = function () {} as unknown as new () => Fields
    Blank.prototype = this.prototype
    const sample = Object.defineProperty(new Blank(), family.tagField, { value: kind.tag })
    const isEnough = !hasSchema(kind) && family.representation.kindOf(this.wrap(sample)) === kind
    this.Blank = isEnough ? Blank : undefined
  }

  /** Whether plain assignment can give data the table's fields. A name such as `__proto__` would run a setter. */
  canAssign({ tagField, columns }: Table): boolean {
    return !(tagField in this.prototype) && columns.every(({ name }) => !(name in this.prototype))
  }

  /** A new value with the fields of a row. `canAssign` is what the method of that name says of the table. */
  copy(table: Table, row: number, canAssign: boolean, owner: symbol): unknown {
    if (this.workshop === shared && ++this.made === 4096) {
      this.workshop = workshops.take()()
    }
    const { Blank, family, workshop: Stamp } = this
    if (Blank !== undefined && canAssign) return this.wrap(Stamp.copy(Blank, table, row, owner))
    const fields = table.columns.filter((column) => column.has(row)).map((column) => [column.name, column.read(row)])
    const value = family.unchecked.from(Object.fromEntries([[family.tagField, this.kind.tag], ...fields]))
    void new Stamp(dataOf(family, value) as object, owner, table.ids[row]!)
    return value
  }

  /** The id of the member that this data was copied from, if `owner` had it copied. */
  idOf(data: object, owner: symbol): number | undefined {
    return this.workshop.idOf(data, owner) ?? shared!.idOf(data, owner)
  }

  private wrap(data: object): unknown {
    const { representation } = this.family
    return representation.data === undefined ? data : representation.share?.(data as Fields, this.kind)
  }
}

const copiers = /* @__PURE__ */ new WeakMap<KindInfo, Copier>()

/** A kind has one copier, however many collections hold it. */
export function copierOf(family: FamilyCore, kind: KindInfo): Copier {
  if (!copiers.has(kind)) copiers.set(kind, new Copier(family, kind))
  return copiers.get(kind)!
}
