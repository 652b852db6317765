/**
 * A value is a handle on an untouched object, and a call goes by the index in the handle.
 *
 * @module
 */
import { familyFactory, familyOfFactory, type DeclareFamily, type DeclareFamilyOf } from '@polykind/contract/kit'
import { represent, type HandleStyle } from './representation.ts'

export * from './strategy.ts'

/** Declares a named set of kinds. */
export const family: DeclareFamily<HandleStyle> = /* @__PURE__ */ familyFactory(represent)

/** Declares a family from a union type that already exists. */
export const familyOf: DeclareFamilyOf<HandleStyle> = /* @__PURE__ */ familyOfFactory(family)
