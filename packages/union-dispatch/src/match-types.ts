// A value may be of a type parameter, `S extends Shape`. The compiler then leaves conditional types open, and can only
// ask what they would be for `Shape`. It does that for one that begins `Union extends ...`, so the types here do.
import type { Tag } from '@polykind/contract'
import type { Complaints, Returned } from '@polykind/contract/kit'

/** What is its own tag. */
export type OwnTag = Tag | null | undefined

/** Where a literal is expected, the tag of an object written in place stays one, and does not widen to `string`. */
export type SomeLiteral = '' | 0 | true

/** What `match` takes when no field is named. */
export type Matchable = { readonly kind: Tag | (SomeLiteral & { '~kept'?: never }) } | OwnTag

/** What `match` takes with a field. */
export type MatchableByField = { readonly [field: string]: SomeLiteral } | object | OwnTag

/** The tags of a union: `TagsIn<{ kind: 'on' | 'off' } | null, 'kind'>` is `'on' | 'off' | null`. */
export type TagsIn<Union, Field> = Union extends OwnTag ? Union : FieldTags<Union[Field & keyof Union]>

/** The tags that a field can hold. */
export type FieldTags<Held> = unknown extends Held ? string : Extract<Held, Tag>

/** Keys as they are at run time: `Names<0 | 'on'>` is `'0' | 'on'`. */
export type Names<Keys> = `${Keys & (string | number)}`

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

/** The keys that may be absent, as after `...overrides`. Their tags may still reach `_`. */
export type OptionalKeys<Seen> = { [Key in keyof Seen]-?: {} extends Pick<Seen, Key> ? Key : never }[keyof Seen]

/**
 * Gives each handler its parameter's type. `Keys` and `Seen` are inferred before any handler is looked at, which is how
 * `_` knows what is left. A handler may return anything: `Expected` is there so that `{ kind: 'on' }` keeps its literal.
 */
export type Cases<Union, Field extends string, Keys extends PropertyKey, Seen, Expected> = {
  readonly [Key in Keys]?: NoInfer<
    (
      member: Key extends '_'
        ? Left<Union, Field, Names<Exclude<Keys, '_' | OptionalKeys<Seen>>>>
        : Named<Union, Field, Names<Key>>,
    ) => Expected | {} | null | undefined | void
  >
} & { readonly [Key in keyof Seen]: unknown } & NoInfer<WhenKnown<Union, Offered<TagsIn<Union, Field>>>>

/** What the handlers return, in a form from which the compiler infers `Expected`: the type that the call's place asks for. */
export type Result<Written, Expected> = [Written] extends [unknown]
  ? Returned<Written, [unknown]>
  : Returned<Written, [unknown]> & Expected

/** The complaint about each tag. No list of cases covers a tag such as `string` or `${string}/failed`. */
export type Gap<Tags> = Tags extends OwnTag
  ? {} extends Record<`${Tags}`, 0>
    ? 'missing case: (_), since the tags cannot be listed'
    : `missing case: (${Tags})`
  : never

/** What is wrong with each member: `Problems<{ kind: 'on' | 'off' }, 'kind', 'on'>` names `off`. */
export type Problems<Union, Field extends string, Keys> = Union extends unknown
  ? | ('_' extends Keys ? never : Gap<TagsLeft<TagsIn<Union, Field>, Names<Keys>>>)
    | (Union extends OwnTag
        ? never
        : unknown extends Union[Field & keyof Union]
          ? never
          : Union extends Record<Field, Tag>
            ? never
            : `optional or unfit tag: ${Field}`)
  : never

/** The cases that are for no tag. Keys that are not spelt out are left for the run time. */
export type Strays<Tags extends OwnTag, Keys> = Keys extends symbol
  ? 'a case cannot be under a symbol'
  : Names<Keys> extends `${Tags}` | '_'
    ? never
    : {} extends Record<Names<Keys>, 0>
      ? never
      : `unknown kind: ${Names<Keys>}`

/** The complaints, where one about a number has the enum's member as its type: `'missing case: (1)': Op.Pop`. */
export type Report<Problem extends string, Tags> = [Problem] extends [never]
  ? unknown
  : { [Each in Problem]: Each extends `missing case: (${infer Name})` ? TagsNamed<Extract<Tags, number>, Name> : never }

/** Demands a property for each problem, so that the compiler prints it. */
export type Exhaustive<Union, Field extends string, Keys> = WhenKnown<
  Union,
  0 extends 1 & Union
    ? unknown
    : Report<Problems<Union, Field, Keys> | Strays<TagsIn<Union, Field> & OwnTag, Keys>, TagsIn<Union, Field>>
> &
  WhenOpen<Union, Field, Keys>

/** `Demand`, unless the union is a type parameter. The choice then stays open, and the compiler accepts either side. */
export type WhenKnown<Union, Demand> = ([Union] extends [unknown] ? { demand: Demand } : { demand: unknown })['demand']

/**
 * The gaps in a type parameter's constraint. An index that is known gives the union of its properties, here `unknown`.
 * One that stays open must satisfy them all, so for `S extends { kind: 'on' | 'off' }` with no `off`, `gap` is demanded.
 */
export type WhenOpen<Union, Field extends string, Keys> = {
  fine: unknown
  gap: (Union extends unknown
    ? { demand: [Problems<Union, Field, Keys>] extends [never] ? never : Complaints<Problems<Union, Field, Keys>> }
    : never)['demand']
}['fine' | (Union extends unknown ? ([Problems<Union, Field, Keys>] extends [never] ? 'fine' : 'gap') : never)]

/** The keys for an editor to offer. */
export type Offered<Tags> = { readonly [Name in `${Tags & OwnTag}` | '_']?: unknown }
