import type { Declarations } from './declarations.ts'
import type { KeysOf, MadeNames, ParentNames, Under } from './lineage.ts'
import type {
  Accepted,
  AnyFamily,
  DataUnder,
  Inherited,
  Later,
  Together,
  Model,
  OwnData,
  OwnInput,
  OwnPlain,
  OwnValue,
} from './model.ts'
import type { OpaqueStyle, Style } from './style.ts'

/** The options of `family`. */
export interface FamilyOptions<TagField extends string = string, Open extends boolean = boolean> {
  /** The tag's field. The default is `'kind'`. */
  readonly tag?: TagField
  /** Whether `extend` may add kinds later. */
  readonly open?: Open
  /** Lets a strategy that generates code do so. The four packages generate none: they accept it, and it does nothing. */
  readonly specialize?: boolean | undefined
}

/** Demands, so that the compiler prints it, a property for each problem. With none it demands nothing. */
export type Complaints<Problem extends string> = [Problem] extends [never] ? unknown : { [Each in Problem]: never }

/** What is wrong with new declarations, beside those already there. */
export type CheckedKinds<Kinds extends Declarations, Taken extends string = never> = Complaints<
  | `unknown parent: ${Exclude<ParentNames<Kinds>, KeysOf<Kinds> | Taken>}`
  | `name already taken: ${Extract<KeysOf<Kinds>, Taken | '_'>}`
>

/** The arguments of `make` after the name. They are optional when no field is required. */
export type FieldsArgument<Fields> = {} extends Fields ? [fields?: Fields] : [fields: Fields]

/** What `make` takes for a kind. When the name could be one of several, it takes the fields of them all. */
export type InputFor<Kinds extends Declarations, Made extends string, All extends string = Made> = (
  Made extends unknown ? ([All] extends [Made] ? 'one' : 'several') : never
) extends 'one'
  ? Inherited<Kinds, Made, '~input'>
  : Together<Kinds, Made, '~input'>

/** What `from` takes for these kinds. */
export type Convertible<Known extends Model, Made extends string> =
  | OwnValue<Known, Made>
  | OwnInput<Known, Made>
  | (Made extends unknown ? (Known['kinds'][Made]['~form'] extends 'native' ? never : OwnData<Known, Made>) : never)

/** The kinds that `from` can give for a `Given`; all of them if its type does not tell. */
export type Converted<Known extends Model, Given, Made extends string = MadeNames<Known['kinds']>> = (
  Made extends unknown ? (Given extends Convertible<Known, Made> ? Made : never) : never
) extends infer Found extends string
  ? [Found] extends [never]
    ? Made
    : Found
  : never

/** The members of a {@link Family}, in terms of its model. */
export interface FamilyMembers<Known extends Model> extends AnyFamily<Known> {
  /** The name that errors use. */
  readonly name: string
  /** The names that can be made, in declared order. */
  readonly kinds: readonly MadeNames<Known['kinds']>[]
  /** A new value from a shallow copy of the fields. A tag among them is overridden. */
  make<Made extends MadeNames<Known['kinds']>>(
    name: Made,
    ...fields: FieldsArgument<InputFor<Known['kinds'], Made>>
  ): OwnValue<Known, Made>
  /** The value for tagged data, which it may share or copy but never writes to. A value keeps its live data. */
  from<const Given extends Convertible<Known, MadeNames<Known['kinds']>> | Later<Known>>(
    data: Given,
  ): OwnValue<Known, Converted<Known, Given>>
  /** The value for data of unknown type, such as a parsed message. Only the tag, and any schema, is checked. */
  from<Given>(data: unknown extends Given ? Given : never): OwnValue<Known, MadeNames<Known['kinds']>>
  /** The live data: writing to it changes the value. */
  data<Given extends Accepted<Known>>(value: Given): OwnData<Known, KindsOf<Known, Given>>
  /** A shallow plain tagged copy, fit for `structuredClone`. `from` turns it back. */
  toPlain<Given extends Accepted<Known>>(value: Given): OwnPlain<Known, KindsOf<Known, Given>>
  /** For `JSON.parse`: turns each object that has one of the family's tags into a value. */
  readonly reviver: (key: string, parsed: unknown) => unknown
  /** `make`, `from` and `reviver` without the schemas: the way back for stored output. */
  readonly unchecked: Pick<FamilyMembers<Known>, 'make' | 'from' | 'reviver'>
  /** The name of the value's kind. */
  kindOf(value: Accepted<Known>): MadeNames<Known['kinds']>
  /** Whether `x` is a value of this family. It never throws. */
  has(x: unknown): x is OwnValue<Known, MadeNames<Known['kinds']>>
  /** Whether the value is of that kind or under it. */
  is<Key extends KeysOf<Known['kinds']>>(
    value: Accepted<Known>,
    name: Key,
  ): value is Extract<OwnValue<Known, Under<Known['kinds'], Key>>, Accepted<Known>>
  /** The data, typed as that kind's. Throws `WRONG_KIND` if the value is not of that kind or under it. */
  as<Key extends KeysOf<Known['kinds']>>(value: Accepted<Known>, name: Key): DataUnder<Known, Key>
}

/** The kinds that a value of type `Given` can be of; all of them if its type does not tell. */
export type KindsOf<Known extends Model, Given, Made extends string = MadeNames<Known['kinds']>> = [
  Matching<Known, Given, Made>,
] extends [never]
  ? Made
  : Matching<Known, Given, Made>

/** Those of `Made` whose values include some member of `Given`. */
export type Matching<Known extends Model, Given, Made extends string> = Made extends unknown
  ? Given extends OwnValue<Known, Made>
    ? Made
    : never
  : never

/** A named set of kinds, from `family()`. */
export interface Family<
  Kinds extends Declarations,
  TagField extends string = 'kind',
  Open extends boolean = false,
  In extends Style = OpaqueStyle,
> extends FamilyMembers<Model<Kinds, TagField, Open, In>> {
  /** Adds kinds to a family declared with `{ open: true }`, and returns the same family with a wider type. */
  extend<More extends Declarations>(
    kinds: More &
      NoInfer<CheckedKinds<More, KeysOf<Kinds>>> &
      Complaints<Open extends true ? never : 'the family is closed: declare it with { open: true }'>,
  ): Family<Kinds & More, TagField, Open, In>
}

/** The type of `family`. */
export interface DeclareFamily<In extends Style = OpaqueStyle> {
  /** Throws `BAD_DEFINITION`: the arguments are missing. */
  (): never
  /**
   * Declares a named set of kinds.
   *
   * @example `family('Shape', { circle: kind<{ r: number }>(), rect: kind<{ w: number; h: number }>() })`
   */
  <Kinds extends Declarations>(
    name: string,
    kinds: Kinds & NoInfer<CheckedKinds<Kinds>>,
  ): Family<Kinds, 'kind', false, In>
  /** Declares a named set of kinds, with options. */
  <Kinds extends Declarations, TagField extends string = 'kind', Open extends boolean = false>(
    name: string,
    kinds: Kinds & NoInfer<CheckedKinds<Kinds>>,
    options: FamilyOptions<TagField, Open> | undefined,
  ): Family<Kinds, TagField, Open, In>
}
