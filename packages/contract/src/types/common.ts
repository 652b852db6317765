// The types of families and operations that every strategy exports.
export type { OperationBuilder } from './builder.ts'
export type { Kind, Tag, Trait } from './declarations.ts'
export type { KindsOfUnion } from './family-of.ts'
export type { Family, FamilyOptions } from './family.ts'
export type { AnyFamily, Data, Model, Name, Value } from './model.ts'
export type { Explanation, Gaps, Operation } from './operation.ts'
export type { Schema, SchemaIssue } from './schema.ts'
