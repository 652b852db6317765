import type { Kind, Tag, Trait } from './declarations.ts'
import type { Complaints, Family, FamilyOptions } from './family.ts'
import type { KeysOf, Wide } from './lineage.ts'
import type { OpaqueStyle, Style } from './style.ts'
import type { MemberOf, OptionalTags, SharedMember, TagsOf, Untagged } from './union.ts'

export type { MemberOf, TagsOf }

/** The traits that list a tag, or another trait. */
export type TraitsOver<
  Traits extends Record<string, readonly Tag[]>,
  One,
  Name extends string = KeysOf<Traits>,
> = Name extends unknown ? (One extends Traits[Name][number] ? Name : never) : never

/**
 * The declarations that a union stands for. `Input` is what the family's schema takes, if it has one.
 *
 * `{ kind: 'on'; watts: number } | { kind: 'off' }` gives the kinds `on` and `off`, whose data are those members.
 */
export type KindsOfUnion<
  Union,
  TagField extends string = 'kind',
  Traits extends Record<string, readonly Tag[]> = {},
  Input = Union,
> = {
  [One in TagsOf<Union, TagField> as `${One}`]: Kind<
    MemberOf<Union, TagField, One>,
    TraitsOver<Traits, One>,
    One,
    Untagged<MemberOf<unknown extends Input ? Union : Input, TagField, One>, TagField>,
    'given',
    SharedMember<Union | Input, TagField, One>
  >
} & { [Name in keyof Traits]: Trait<{}, TraitsOver<Traits, Name>> }

/**
 * Demands a property for each tag that the list leaves out. Its type shows what text cannot: an enum's member, or a
 * tag such as `string` that no list can cover.
 *
 * `'off'` gives `{ 'missing tag: off': never }`, and `Op.Pop` gives `{ 'missing tag: 1': Op.Pop }`.
 */
export type MissingTags<Left extends Tag> = [Left] extends [never]
  ? unknown
  : {
      [
        One in Left as [Wide<`${One}`>] extends [never] ? `missing tag: ${One}` : 'a family needs literal tags'
      ]: One extends number | Wide<`${One}`> ? One : never
    }

/** The options of `familyOf`. */
export interface UnionOptions<
  TagField extends string,
  Open extends boolean,
  Traits,
  Input = unknown,
  Union = unknown,
> extends FamilyOptions<TagField, Open, Input, Union> {
  /** Traits, each with the tags and the other traits under it. */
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
    const Traits extends Record<string, readonly (Tags[number] | KeysOf<Traits>)[]> = {},
    Input = Union,
  >(
    name: string,
    tags: Tags &
      NoInfer<
        MissingTags<Exclude<TagsOf<Union, TagField>, Tags[number]>> &
          Complaints<
            | `unknown tag: ${Exclude<Tags[number], TagsOf<Union, TagField>>}`
            | `optional tag: ${OptionalTags<Union, TagField>}`
          >
      >,
    options?: UnionOptions<TagField, Open, Traits, Input, Union>,
  ): Family<KindsOfUnion<Union, NoInfer<TagField>, NoInfer<Traits>, Input>, NoInfer<TagField>, NoInfer<Open>, In>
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
