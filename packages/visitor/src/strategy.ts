import type { StrategyInfo } from '@polykind/contract'
import { operationFactory, type DeclareOperation } from '@polykind/contract/kit'
import { callPath, price } from './call-path.ts'

export * from '@polykind/contract/common'
export type { NodeFamily as Family } from './family-type.ts'
export type { NodeStyle, Visitable } from './representation.ts'
export { fold } from './fold.ts'
export { visitor, type Visitor } from './visitor.ts'
export { walk } from './walk.ts'

/** Begins an operation that dispatches on one to four arguments, one for each family. */
export const operation: DeclareOperation = /* @__PURE__ */ operationFactory(callPath, price)

/** Says which strategy this is. */
export const strategy: StrategyInfo = {
  name: 'visitor',
  contractVersion: 1,
  additions: ['collections', 'packed', 'guards', 'schemas', 'trees'],
}
