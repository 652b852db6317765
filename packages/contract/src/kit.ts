/**
 * What the author of a strategy needs. Write a {@link Representation} and a {@link CallPath}; the rules for which
 * case wins, the errors and the collections come from here.
 *
 * @module
 */
export { collection } from './collection/collection.ts'
export { copies, type Copies } from './copies.ts'
export { fail, isObject, reject, show } from './errors.ts'
export { coreOf, refuseValue, requireSame, taggedKind, type FamilyCore, type Representation } from './family/core.ts'
export { Declaration, kind, trait, type Description } from './family/declare.ts'
export { familyOfFactory } from './family/family-of.ts'
export { familyFactory, type Represent } from './family/family.ts'
export { isUnder, lookUp, type Hierarchy, type KindInfo } from './family/hierarchy.ts'
export { recordMaker, type Fields, type Maker } from './family/records.ts'
export { generate, identifiers, type Call, type Ref, type Specializer } from './generate.ts'
export { branchingPath, type Branches } from './operation/branching.ts'
export type { CallPath, Plan } from './operation/build.ts'
export { operationFactory } from './operation/builder.ts'
export { asFunction, type Signature } from './operation/cases.ts'
export { methodFor } from './operation/methods.ts'
export { planOf } from './operation/operation.ts'
export type { Target } from './operation/target.ts'
export { suggest } from './suggest.ts'
export type { DeclareOperation } from './types/builder.ts'
export type { Declarations } from './types/declarations.ts'
export type { DeclareFamilyOf, MemberOf, TagsOf } from './types/family-of.ts'
export type { Complaints, DeclareFamily } from './types/family.ts'
export type { KeysOf, MadeNames, Under } from './types/lineage.ts'
export type { Missing } from './types/missing.ts'
export type { Accepted, DataUnder, OwnData, OwnValue } from './types/model.ts'
export type { Style } from './types/style.ts'
export type { BuiltIn, EntriesAt, Returned } from './types/table.ts'
export { uniqueKey } from './unique-key.ts'
