/**
 * A value is a node, and a call has the node accept a visitor.
 *
 * @module
 */
import type { StrategyInfo } from '@polykind/contract'
import { familyFactory, familyOfFactory, operationFactory } from '@polykind/contract/kit'
import type { DeclareFamily, DeclareFamilyOf, DeclareOperation } from '@polykind/contract/kit'
import { callPath } from './call-path.ts'
import { represent, type NodeStyle } from './representation.ts'

export * from '@polykind/contract/common'
export type { NodeFamily as Family } from './family-type.ts'
export type { NodeStyle, Visitable } from './representation.ts'
export { fold } from './fold.ts'
export { visitor, type Visitor } from './visitor.ts'
export { walk } from './walk.ts'

/** Declares a named set of kinds. */
export const family: DeclareFamily<NodeStyle> = /* @__PURE__ */ familyFactory(represent)

/** Declares a family from a union type that already exists. */
export const familyOf: DeclareFamilyOf<NodeStyle> = /* @__PURE__ */ familyOfFactory(family)

/** Begins an operation that dispatches on one to four arguments, one for each family. */
export const operation: DeclareOperation = /* @__PURE__ */ operationFactory(callPath)

/** Says which strategy this is. */
export const strategy: StrategyInfo = {
  name: 'visitor',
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
