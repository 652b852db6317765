// Taking a discriminated union apart.
import type { Tag } from './declarations.ts'
import type { Wide } from './lineage.ts'

/** The tags of a union's members. */
export type TagsOf<Union, TagField extends string> = Extract<Union[TagField & keyof Union], Tag>

/**
 * The members of a union with one tag. A member that allows several tags is narrowed to this one.
 *
 * For `'up'`, `{ kind: 'down' | 'up' } | { kind: 'move' }` gives `{ kind: 'down' | 'up' } & { kind: 'up' }`.
 */
export type MemberOf<Union, TagField extends string, One> = Union extends unknown
  ? One extends Union[TagField & keyof Union]
    ? Union extends { readonly [Field in TagField]: One }
      ? Union
      : Union & { [Field in TagField]: One }
    : never
  : never

/**
 * The members of a union that have this tag among others, all of them spelt out.
 *
 * For `'up'`, `{ kind: 'down' | 'up' } | { kind: 'move' }` gives `{ kind: 'down' | 'up' }`; for `'move'`, `never`.
 */
export type SharedMember<Union, TagField extends string, One> = Union extends {
  readonly [Field in TagField]: infer Tags extends Tag
}
  ? [One, Wide<`${Tags}`>] extends [Tags, never]
    ? [Tags] extends [One]
      ? never
      : Union
    : never
  : never

/**
 * The tags that a member may also leave out. No operation could refuse such a member: under
 * `exactOptionalPropertyTypes` the compiler takes it for one that has its tag.
 *
 * `{ kind?: 'text' } | { kind: 'slider' }` gives `'text'`.
 */
export type OptionalTags<Union, TagField extends string> = Union extends { readonly [Field in TagField]: unknown }
  ? never
  : TagsOf<Union, TagField>

/** A member's fields without the tag. */
export type Untagged<Member, TagField extends string> = Member extends unknown ? Omit<Member, TagField> : never
