/**
 * A value is the plain tagged object itself, and a call is a switch on its tag.
 *
 * @module
 */
import type { StrategyInfo } from '@polykind/contract'
import { familyFactory, familyOfFactory, operationFactory } from '@polykind/contract/kit'
import type { DeclareFamily, DeclareFamilyOf, DeclareOperation } from '@polykind/contract/kit'
import { callPath } from './call-path.ts'
import { represent, type PlainStyle } from './representation.ts'

export * from '@polykind/contract/common'
export type { PlainFamily as Family } from './family-type.ts'
export type { PlainStyle } from './representation.ts'
export { nameOf as compiledCheckTag, refuseGap as compiledNoCase } from './match-table.ts'
export { match } from './match.ts'
export type { Match } from './match-signatures.ts'

/** Declares a named set of kinds. */
export const family: DeclareFamily<PlainStyle> = /* @__PURE__ */ familyFactory(represent)

/** Declares a family from a union type that already exists. */
export const familyOf: DeclareFamilyOf<PlainStyle> = /* @__PURE__ */ familyOfFactory(family)

/** Begins an operation that dispatches on one to four arguments, one for each family. */
export const operation: DeclareOperation = /* @__PURE__ */ operationFactory(callPath)

/** Says which strategy this is. */
export const strategy: StrategyInfo = {
  name: 'union-dispatch',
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
