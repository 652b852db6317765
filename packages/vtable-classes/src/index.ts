/**
 * A value is an instance of its kind's class, and a call is a virtual call through its prototype.
 *
 * @module
 */
import type { StrategyInfo } from '@polykind/contract'
import { familyFactory, familyOfFactory, operationFactory } from '@polykind/contract/kit'
import type { DeclareFamily, DeclareFamilyOf, DeclareOperation } from '@polykind/contract/kit'
import { callPath } from './call-path.ts'
import { represent } from './representation.ts'
import type { ClassStyle } from './style.ts'

export * from '@polykind/contract/common'
export type { ClassFamily as Family } from './family-type.ts'
export type { ClassStyle, Instance } from './style.ts'
export { adopt, adoptTrait } from './adopt.ts'
export type { AdoptedKind, AdoptedTrait } from './adopt-type.ts'
export { classOf, withMethods, type MethodsFrom } from './methods.ts'

/** Declares a named set of kinds. */
export const family: DeclareFamily<ClassStyle> = /* @__PURE__ */ familyFactory(represent)

/** Declares a family from a union type that already exists. */
export const familyOf: DeclareFamilyOf<ClassStyle> = /* @__PURE__ */ familyOfFactory(family)

/** Begins an operation that dispatches on one to four arguments, one for each family. */
export const operation: DeclareOperation = /* @__PURE__ */ operationFactory(callPath)

/** Says which strategy this is. */
export const strategy: StrategyInfo = {
  name: 'vtable-classes',
  contractVersion: 1,
  additions: [
    'collections',
    'packed',
    'guards',
    'schemas',
    'trees',
    'reloading',
    'defaults',
    'promote',
    'coverage',
    'live',
    'saving',
    'treeOptions',
  ],
}
