/**
 * A value is a node, and a call has the node accept a visitor.
 *
 * @module
 */
import { familyFactory, familyOfFactory, type DeclareFamily, type DeclareFamilyOf } from '@polykind/contract/kit'
import { represent, type NodeStyle } from './representation.ts'

export * from './strategy.ts'

/** Declares a named set of kinds. */
export const family: DeclareFamily<NodeStyle> = /* @__PURE__ */ familyFactory(represent)

/** Declares a family from a union type that already exists. */
export const familyOf: DeclareFamilyOf<NodeStyle> = /* @__PURE__ */ familyOfFactory(family)
