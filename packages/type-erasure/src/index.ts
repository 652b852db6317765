/**
 * A value is a handle on an untouched object, and a call goes by the index in the handle.
 *
 * @module
 */
import type { StrategyInfo } from '@polykind/contract'
import { familyFactory, familyOfFactory, operationFactory } from '@polykind/contract/kit'
import type { DeclareFamily, DeclareFamilyOf, DeclareOperation } from '@polykind/contract/kit'
import { callPath } from './call-path.ts'
import type { HandleStyle } from './handle.ts'
import { represent } from './representation.ts'

export * from '@polykind/contract/common'
export type { HandleFamily as Family } from './family-type.ts'
export type { Handle, HandleStyle } from './handle.ts'
export { concept, type Concept } from './concept.ts'
export { foreign, wrap } from './foreign.ts'
export type { ForeignKind } from './foreign-type.ts'

/** Declares a named set of kinds. */
export const family: DeclareFamily<HandleStyle> = /* @__PURE__ */ familyFactory(represent)

/** Declares a family from a union type that already exists. */
export const familyOf: DeclareFamilyOf<HandleStyle> = /* @__PURE__ */ familyOfFactory(family)

/** Begins an operation that dispatches on one to four arguments, one for each family. */
export const operation: DeclareOperation = /* @__PURE__ */ operationFactory(callPath)

/** Says which strategy this is. */
export const strategy: StrategyInfo = {
  name: 'type-erasure',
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
