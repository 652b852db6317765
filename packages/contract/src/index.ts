/**
 * The contract that every strategy implements: its types and its error class.
 *
 * @module
 */
export { DispatchError, type ErrorCode } from './errors.ts'
export type { Collection, View } from './types/collection.ts'
export type * from './types/common.ts'
export type { SavedCollection } from './types/saved.ts'
export type { Addition, LaterAddition, Strategy, StrategyInfo } from './types/strategy.ts'
export type { Opaque, OpaqueStyle } from './types/style.ts'
