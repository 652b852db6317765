// The entry under the `node` export condition. It differs from index.ts only in specialising by default.
import { familyFactory, familyOfFactory, type DeclareFamily, type DeclareFamilyOf } from '@polykind/contract/kit'
import { represent, type NodeStyle } from './representation.ts'

export * from './strategy.ts'

/** Declares a named set of kinds. */
export const family: DeclareFamily<NodeStyle> = /* @__PURE__ */ familyFactory(represent, true)

/** Declares a family from a union type that already exists. */
export const familyOf: DeclareFamilyOf<NodeStyle> = /* @__PURE__ */ familyOfFactory(family)
