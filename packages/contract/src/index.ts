/**
 * The contract that every strategy implements: its types and its error class.
 *
 * @module
 */
export { DispatchError, type ErrorCode } from './errors.ts'
export type { OperationBuilder } from './types/builder.ts'
export type { Collection, View } from './types/collection.ts'
export type { Kind, Tag, Trait } from './types/declarations.ts'
export type { KindsOfUnion } from './types/family-of.ts'
export type { Family, FamilyOptions } from './types/family.ts'
export type { AnyFamily, Data, Model, Name, Value } from './types/model.ts'
export type { Explanation, Gaps, Operation } from './types/operation.ts'
export type { Schema, SchemaIssue } from './types/schema.ts'
export type { Strategy, StrategyInfo } from './types/strategy.ts'
export type { Opaque, OpaqueStyle } from './types/style.ts'
