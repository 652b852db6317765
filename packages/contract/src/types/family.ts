import type { Declarations } from './declarations.ts'
import type {
  Convertible,
  DataFor,
  FieldsArgument,
  InputFor,
  PlainFor,
  Singled,
  Stored,
  StoredFor,
  TaggedInput,
  ValueFor,
} from './conversions.ts'
import type { KeysOf, MadeNames, ParentNames, Spelt, Under } from './lineage.ts'
import type {
  Accepted,
  AlsoAccepted,
  AnyFamily,
  DataUnder,
  Later,
  Model,
  OwnValue,
  Recognised,
  SharedData,
} from './model.ts'
import type { Schema } from './schema.ts'
import type { OpaqueStyle, Style } from './style.ts'
import type { TagsOf } from './union.ts'
import type { Disagreements, KindsUnderSchema } from './whole-schema.ts'

/** The options of `family`. */
export interface FamilyOptions<
  TagField extends string = string,
  Open extends boolean = boolean,
  Input = unknown,
  Output = unknown,
> {
  /** The tag's field. The default is `'kind'`. */
  readonly tag?: TagField
  /** Whether `extend` may add kinds later. */
  readonly open?: Open
  /** One Standard Schema for the whole tagged object. `make`, `from` and `reviver` run it, and its output is the data. */
  readonly schema?: Schema<Input, Output> | undefined
  /** Lets a strategy that generates code do so. The four packages generate none: they accept it, and it does nothing. */
  readonly specialize?: boolean | undefined
}

/** Demands, so that the compiler prints it, a property for each problem. With none it demands nothing. */
export type Complaints<Problem extends string> = [Problem] extends [never] ? unknown : { [Each in Problem]: never }

/** What is wrong with new declarations, beside those already there. */
export type CheckedKinds<Kinds extends Declarations, Taken extends string = never> = Complaints<
  | `unknown parent: ${Exclude<ParentNames<Kinds>, KeysOf<Kinds> | Taken>}`
  | `name already taken: ${Extract<KeysOf<Kinds>, Taken | '_'>}`
  | ([keyof Kinds & symbol] extends [never] ? never : 'a symbol cannot name a kind')
>

/** A family's `make`, `from` and `reviver` without the schemas. They take what a schema puts out. */
export interface Unchecked<Known extends Model> {
  /** A new value from a shallow copy of the fields. */
  make<Made extends Spelt<MadeNames<Known['kinds']>>>(
    name: Made,
    ...fields: FieldsArgument<StoredFor<Known, `${Made}`>, Known['tagField']>
  ): OwnValue<Known, `${Made}`>
  /** The value for tagged data, such as `toPlain` gave. */
  from<
    const Given extends
      Stored<Known, MadeNames<Known['kinds']>> | SharedData<Known> | Later<Known> | AlsoAccepted<Known>,
  >(
    data: Given,
  ): ValueFor<Known, Given>
  /** The value for data of unknown type. Only the tag is checked. */
  from<Given>(data: unknown extends Given ? Given : never): OwnValue<Known, MadeNames<Known['kinds']>>
  /** For `JSON.parse` of values that were stringified. */
  readonly reviver: (key: string, parsed: unknown) => unknown
}

/** The members of a {@link Family}, in terms of its model. */
export interface FamilyMembers<Known extends Model> extends AnyFamily<Known> {
  /** The name that errors use. */
  readonly name: string
  /** The names that can be made, in declared order. */
  readonly kinds: readonly MadeNames<Known['kinds']>[]
  /** A new value from a shallow copy of the fields. A tag among them is overridden. */
  make<Made extends Spelt<MadeNames<Known['kinds']>>>(
    name: Made,
    ...fields: FieldsArgument<InputFor<Known['kinds'], `${Made}`>, Known['tagField']>
  ): OwnValue<Known, `${Made}`>
  /**
   * The value for tagged data, which it may share or copy but never writes to. A value keeps its live data. A class's
   * instance keeps its members, but perhaps not its class: for that, see vtable-classes' `adopt` and type-erasure's
   * `foreign`.
   */
  from<
    const Given extends
      Convertible<Known, MadeNames<Known['kinds']>> | SharedData<Known> | Later<Known> | AlsoAccepted<Known>,
  >(
    data: Given,
  ): ValueFor<Known, Given>
  /** The value for data of unknown type, such as a parsed message. Only the tag, and any schema, is checked. */
  from<Given>(data: unknown extends Given ? Given : never): OwnValue<Known, MadeNames<Known['kinds']>>
  /** The live data: writing to it changes the value. */
  data<Given extends Accepted<Known>>(value: Given): DataFor<Known, Given>
  /** A shallow plain tagged copy, fit for `structuredClone`. `from` turns it back. */
  toPlain<Given extends Accepted<Known>>(value: Given): PlainFor<Known, Given>
  /** For `JSON.parse`: turns each object that has one of the family's tags into a value. */
  readonly reviver: (key: string, parsed: unknown) => unknown
  /** `make`, `from` and `reviver` without the schemas: the way back for stored output. */
  readonly unchecked: Unchecked<Known>
  /** The name of the value's kind. */
  kindOf(value: Accepted<Known>): MadeNames<Known['kinds']>
  /** Whether `x` is a value of this family, or a thing that it recognises. It never throws. */
  has(x: unknown): x is OwnValue<Known, MadeNames<Known['kinds']>> | Recognised<Known>
  /** Whether `x` is an object with one of the family's tags, which `from` can take. Its fields are not checked. */
  hasTag(x: unknown): x is TaggedInput<Known, MadeNames<Known['kinds']>> | SharedData<Known>
  /** Whether the value is of that kind or under it. */
  is<Key extends Spelt<KeysOf<Known['kinds']>>>(
    value: Accepted<Known>,
    name: Key,
  ): value is Extract<
    OwnValue<Known, Under<Known['kinds'], `${Key}`>> | Singled<Known, Under<Known['kinds'], `${Key}`>>,
    Accepted<Known>
  >
  /** The data, typed as that kind's. Throws `WRONG_KIND` if the value is not of that kind or under it. */
  as<Key extends Spelt<KeysOf<Known['kinds']>>>(value: Accepted<Known>, name: Key): DataUnder<Known, `${Key}`>
}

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
  <
    Kinds extends Declarations,
    TagField extends string = 'kind',
    Open extends boolean = false,
    Input = unknown,
    Output = unknown,
  >(
    name: string,
    kinds: Kinds & NoInfer<CheckedKinds<Kinds> & Complaints<Disagreements<Kinds, TagsOf<Output, TagField>, Open>>>,
    options: FamilyOptions<TagField, Open, Input, Output> | undefined,
  ): Family<KindsUnderSchema<Kinds, TagField, Input, Output>, TagField, Open, In>
}
