/**
 * What every strategy exports unchanged. A strategy's module says `export * from '@polykind/contract/common'`.
 *
 * @module
 */
export { collection } from './collection/collection.ts'
export { DispatchError, type ErrorCode } from './errors.ts'
export { kind, trait } from './family/declare.ts'
export { generic } from './family/generic.ts'
export { retract } from './family/retract.ts'
export { sameKind } from './operation/same-kind.ts'
export { wrapper } from './operation/wrapper.ts'
export * from './packed/index.ts'
export * from './tree/index.ts'
export type * from './types/common.ts'
export type { Collection, View } from './types/collection.ts'
export type { SavedCollection } from './types/saved.ts'
export type { StrategyInfo } from './types/strategy.ts'
export * from './when/index.ts'
