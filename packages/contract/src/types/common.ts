// The types of families and operations that every strategy exports.
export type { OperationBuilder } from './builder.ts'
export type { Kind, Tag, Trait } from './declarations.ts'
export type { KindsOfUnion } from './family-of.ts'
export type { Family, FamilyOptions } from './family.ts'
export type { AnyFamily, Data, Model, Name, NameOrNumber, Value } from './model.ts'
export type { Explanation, Gaps, Operation } from './operation.ts'
export type { Schema, SchemaIssue } from './schema.ts'

// A program has no need to write these. Its declaration files do, for an export whose type is inferred.
export type {
  Convertible,
  DataFor,
  FieldsArgument,
  InputFor,
  PlainFor,
  Stored,
  StoredFor,
  ValueFor,
} from './conversions.ts'
export type { Declared, Wrapper } from './declarations.ts'
export type { DeclareFromUnion } from './family-of.ts'
export type { Family as StyledFamily, Unchecked } from './family.ts'
export type { Under } from './lineage.ts'
export type { DataUnder, OwnValue } from './model.ts'
