import type { Declarations, Declared, Tag, Wrapper } from './declarations.ts'
import type { MadeNames, Wide } from './lineage.ts'
import type { Flat, TagOf } from './model.ts'
import type { MemberOf, Untagged } from './union.ts'

/** Every key of any member. */
export type AnyKey<Union> = Union extends unknown ? keyof Union : never

/** The fields of the members that have a tag; nothing, if none has. */
export type FieldsWithTag<Union, TagField extends string, One> = [MemberOf<Union, TagField, One>] extends [never]
  ? unknown
  : Untagged<MemberOf<Union, TagField, One>, TagField>

/**
 * The declarations of a family whose option `schema` goes from `Input` to `Output`. Each kind gains the fields of the
 * member with its tag, and for those the schema says what `make` takes.
 *
 * Under a schema from `{ kind: 'due'; at: string }` to `{ kind: 'due'; at: Date }`, `due: kind()` has the fields
 * `{ at: Date }` and the input `{ at: string }`.
 */
export type KindsUnderSchema<
  Kinds extends Declarations,
  TagField extends string,
  Input,
  Output,
> = unknown extends Output
  ? Kinds
  : {
      [Name in keyof Kinds]: Kinds[Name]['~form'] extends 'native'
        ? Kinds[Name]
        : DeclaredUnderSchema<
            Kinds[Name],
            FieldsWithTag<Input, TagField, TagOf<Kinds, `${Name & (string | number)}`>>,
            FieldsWithTag<Output, TagField, TagOf<Kinds, `${Name & (string | number)}`>>,
            Kinds[Name]['~made'] extends true ? never : AnyKey<Output>
          >
    }

/** One declaration with a schema's input and output. A trait leaves the `Covered` fields' input to the kinds under it. */
export type DeclaredUnderSchema<
  Own extends Declarations[string],
  Input,
  Output,
  Covered extends PropertyKey,
> = (Own extends Wrapper ? Wrapper : unknown) &
  Declared<
    Own['~fields'] & Output,
    Flat<Omit<Own['~input'], AnyKey<Output> | Covered> & Input>,
    Own['~parents'],
    Own['~tag'],
    Own['~made'],
    Own['~form']
  >

/** The tags of these kinds. */
export type DeclaredTags<Kinds extends Declarations, Name extends string = MadeNames<Kinds>> = Name extends unknown
  ? Extract<TagOf<Kinds, Name>, Tag>
  : never

/**
 * Where the kinds differ from the `Tags` that the family's schema spells out. An open family may add the rest later.
 *
 * The kinds `a` and `c` under the tags `'a' | 'b'` give `'missing kind: b' | 'not in the schema: c'`.
 */
export type Disagreements<Kinds extends Declarations, Tags extends Tag, Open> = [Tags] extends [never]
  ? never
  : [Wide<`${Tags}`>] extends [never]
    ? | (Open extends true ? never : `missing kind: ${Exclude<Tags, DeclaredTags<Kinds>>}`)
      | `not in the schema: ${Exclude<DeclaredTags<Kinds>, Tags>}`
    : never
