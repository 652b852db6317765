import { textualCopies } from '../collection/loops/copies.ts'
import { dataOf, type FamilyCore, type Representation } from '../family/core.ts'
import type { KindInfo } from '../family/hierarchy.ts'
import { dataPrototype } from '../held-kind.ts'
import type { Fields } from '../objects.ts'
import { hasSchema } from '../family/validate.ts'
import type { Column } from './column.ts'
import type { Rows } from './rows.ts'

/** Returns its argument, so that a subclass puts its private fields on an object that exists already. */
const Given = function (object: object) {
  return object
} as unknown as new (object: object) => object

const UNROLLED = 8

/** After this many values, a kind gets its own copy of the code that builds them. */
const BUSY = 4096

/** Code that is fast only while it sees one kind, so a busy kind gets a copy of its own. */
const markedClasses = /* @__PURE__ */ textualCopies(32, () => {
  /** Private fields say whose copy an object is. Nothing else can see them, and they cost far less than a `WeakMap`. */
  return class Marked extends Given {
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
    static build(
      Blank: new () => Fields,
      tagField: string,
      tag: unknown,
      rows: Rows,
      row: number,
      owner: symbol,
    ): object {
      const { columns } = rows
      const count = columns.length
      const data = new Blank()
      let column: Column
      data[tagField] = tag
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
      return new this(data, owner, rows.ids[row]!)
    }
  }
})

let SharedMarked: ReturnType<typeof markedClasses.shared> | undefined

/** Makes ordinary values of one kind out of rows, and knows them again. */
export class ValueBuilder {
  /** The prototype of the kind's data. */
  readonly dataPrototype: object
  /** Where values wrap their data, what makes a value of data. */
  readonly share: Representation['share']
  private readonly family: FamilyCore
  private readonly kind: KindInfo
  /** Makes empty data, unless only the family can: it must be told of data that its schemas have passed. */
  private readonly Blank: (new () => Fields) | undefined
  private Marked = (SharedMarked ??= markedClasses.shared())
  private built = 0

  constructor(family: FamilyCore, kind: KindInfo) {
    const { representation } = family
    this.family = family
    this.kind = kind
    this.share = representation.data && representation.share?.bind(representation)
    this.dataPrototype = dataPrototype(family, kind)
    const Blank = function () {} as unknown as new () => Fields
    Blank.prototype = this.dataPrototype
    const sample = Object.defineProperty(new Blank(), family.tagField, { value: kind.tag })
    const isEnough = !hasSchema(kind) && representation.kindOf(this.wrap(sample)) === kind
    this.Blank = isEnough ? Blank : undefined
  }

  /** A row's tag and fields in a plain object. */
  plain({ columns }: Rows, row: number): Fields {
    const fields = columns.filter((column) => column.has(row)).map((column) => [column.name, column.read(row)])
    return Object.fromEntries([[this.family.tagField, this.kind.tag], ...fields])
  }

  /** A new value with the fields of a row. `canAssign` says whether plain assignment can give data these fields. */
  build(rows: Rows, row: number, canAssign: boolean, owner: symbol): unknown {
    if (this.built < BUSY && ++this.built === BUSY) this.Marked = markedClasses.take()()
    const { Blank, family, kind, Marked } = this
    if (Blank !== undefined && canAssign) {
      return this.wrap(Marked.build(Blank, family.tagField, kind.tag, rows, row, owner))
    }
    const fields = this.plain(rows, row)
    // `from` refuses a retracted kind, but its members can still be read and saved.
    const value = kind.isRetracted ? family.representation.maker(kind, fields)(fields) : family.unchecked.from(fields)
    void new Marked(dataOf(family, value) as object, owner, rows.ids[row]!)
    return value
  }

  /** The id of the member that this data was copied from, if `owner` had it copied. */
  idOf(data: object, owner: symbol): number | undefined {
    return this.Marked.idOf(data, owner) ?? SharedMarked!.idOf(data, owner)
  }

  /** The value that has this data. */
  wrap(data: object): unknown {
    return this.family.representation.data === undefined ? data : this.share?.(data as Fields, this.kind)
  }
}

const builders = /* @__PURE__ */ new WeakMap<KindInfo, ValueBuilder>()

/** A kind has one builder, however many collections hold it. */
export function valueBuilderOf(family: FamilyCore, kind: KindInfo): ValueBuilder {
  if (!builders.has(kind)) builders.set(kind, new ValueBuilder(family, kind))
  return builders.get(kind)!
}
