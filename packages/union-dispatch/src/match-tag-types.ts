// Taking a union apart by its tags. A value may be of a type parameter, `S extends Shape`. The compiler then leaves
// conditional types open, and can only ask what they would be for `Shape`. It does that for one that begins
// `Union extends ...`, so the types here do.
import type { Tag } from '@polykind/contract'

/** What is its own tag. */
export type OwnTag = Tag | null | undefined

/** The tags of a union: `TagsIn<{ kind: 'on' | 'off' } | null, 'kind'>` is `'on' | 'off' | null`. */
export type TagsIn<Union, Field> = Union extends OwnTag ? Union : FieldTags<Union[Field & keyof Union]>

/** The tags that a field can hold. */
export type FieldTags<Held> = unknown extends Held ? string : Extract<Held, Tag>

/** The tags that a case's name stands for: `TagsNamed<0 | 1, '0'>` is `0`, and `TagsNamed<string, 'on'>` is `'on'`. */
export type TagsNamed<Tags, Name> = Tags extends OwnTag
  ? Name extends `${Tags}`
    ? `${Tags}` extends Name
      ? Tags
      : Tags extends string
        ? Tags & Name
        : Tags
    : never
  : never

/** The tags that no case is named for: `TagsLeft<0 | 1, '0'>` is `1`. */
export type TagsLeft<Tags, Name> = Tags extends OwnTag ? (`${Tags}` extends Name ? never : Tags) : never

/** One member, with only these of its tags: `Only<{ kind: 'up' | 'down' }, 'kind', 'up'>` has `kind: 'up'`. */
export type Only<Member, Field extends string, Tags> = [Tags] extends [never]
  ? never
  : Member extends OwnTag
    ? Member & Tags
    : [TagsIn<Member, Field>] extends [Tags]
      ? Member
      : Member & { readonly [Key in Field]: Tags }

/** What the case with this name receives. */
export type Named<Union, Field extends string, Name> = Union extends unknown
  ? Only<Union, Field, TagsNamed<TagsIn<Union, Field>, Name>>
  : never

/** What `_` receives beside cases with these names. */
export type Left<Union, Field extends string, Name> = Union extends unknown
  ? Only<Union, Field, TagsLeft<TagsIn<Union, Field>, Name>>
  : never

/** The keys that are for no tag. Those that are not spelt out are left for the run time. */
export type Strays<Tags, Name> = Name extends `${Tags & OwnTag}` | '_'
  ? never
  : {} extends Record<Name & string, 0>
    ? never
    : `unknown kind: ${Name & string}`

/** What is wrong with each member's tag, whatever the cases. */
export type TagProblems<Union, Field extends string> = Union extends OwnTag
  ? never
  : Field extends keyof Union
    ? unknown extends Union[Field]
      ? never
      : Union extends Record<Field, Tag>
        ? never
        : `optional or unfit tag: ${Field}`
    : Union extends readonly unknown[]
      ? 'several values must be two to four, in an array written in place'
      : `no tag in the field ${Field}: name the field that has it, or use branches`
