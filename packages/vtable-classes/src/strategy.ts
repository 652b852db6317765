import type { StrategyInfo } from '@polykind/contract'
import { operationFactory, type DeclareOperation } from '@polykind/contract/kit'
import { callPath, price } from './call-path.ts'

export * from '@polykind/contract/common'
export type { ClassFamily as Family } from './family-type.ts'
export type { ClassStyle, Instance } from './representation.ts'
export { adopt, adoptTrait } from './adopt.ts'
export { classOf, withMethods, type MethodsFrom } from './methods.ts'

/** Begins an operation that dispatches on one to four arguments, one for each family. */
export const operation: DeclareOperation = /* @__PURE__ */ operationFactory(callPath, price)

/** Says which strategy this is. */
export const strategy: StrategyInfo = {
  name: 'vtable-classes',
  contractVersion: 1,
  additions: ['collections', 'packed', 'guards', 'schemas', 'trees'],
}
