import type { Kind, Tag, Trait } from './declarations.ts'
import type { Complaints, Family, FamilyOptions } from './family.ts'
import type { KeysOf } from './lineage.ts'
import type { OpaqueStyle, Style } from './style.ts'

/** The tags of a union's members. */
export type TagsOf<Union, TagField extends string> = Extract<Union[TagField & keyof Union], Tag>

/** The members of a union with one tag. A member that allows several tags is narrowed to this one. */
export type MemberOf<Union, TagField extends string, One> = Union extends unknown
  ? One extends Union[TagField & keyof Union]
    ? Union[TagField & keyof Union] extends One
      ? Union
      : Union & { [Field in TagField]: One }
    : never
  : never

/** A member's fields without the tag. */
export type Untagged<Member, TagField extends string> = Member extends unknown ? Omit<Member, TagField> : never

/** The traits that list a tag. */
export type TraitsOver<
  Traits extends Record<string, readonly Tag[]>,
  One,
  Name extends string = KeysOf<Traits>,
> = Name extends unknown ? (One extends Traits[Name][number] ? Name : never) : never

/** The declarations that a union stands for. */
export type KindsOfUnion<Union, TagField extends string, Traits extends Record<string, readonly Tag[]>> = {
  [One in TagsOf<Union, TagField> as `${One}`]: Kind<
    MemberOf<Union, TagField, One>,
    TraitsOver<Traits, One>,
    One,
    Untagged<MemberOf<Union, TagField, One>, TagField>,
    'given'
  >
} & { [Name in keyof Traits]: Trait }

/** The options of `familyOf`. */
export interface UnionOptions<TagField extends string, Open extends boolean, Traits> extends FamilyOptions<
  TagField,
  Open
> {
  /** Traits, each with the tags under it. */
  readonly traits?: Traits
}

/** What `familyOf<Union>()` returns. */
export interface DeclareFromUnion<Union, In extends Style> {
  /** Throws `BAD_DEFINITION`: the arguments are missing. */
  (): never
  /** Declares the family. List every tag: the compiler names those left out. */
  <
    const Tags extends readonly Tag[],
    TagField extends string = 'kind',
    Open extends boolean = false,
    const Traits extends Record<string, readonly Tags[number][]> = {},
  >(
    name: string,
    tags: Tags &
      NoInfer<
        Complaints<
          | `missing tag: ${Exclude<TagsOf<Union, TagField>, Tags[number]>}`
          | `unknown tag: ${Exclude<Tags[number], TagsOf<Union, TagField>>}`
        >
      >,
    options?: UnionOptions<TagField, Open, Traits>,
  ): Family<KindsOfUnion<Union, TagField, Traits>, TagField, Open, In>
}

/** The type of `familyOf`. */
export interface DeclareFamilyOf<In extends Style = OpaqueStyle> {
  /**
   * Declares a family from a union type that already exists.
   *
   * @example `familyOf<Action>()('Action', ['add', 'remove'], { tag: 'type' })`
   */
  <Union extends object>(): DeclareFromUnion<Union, In>
}
