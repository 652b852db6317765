/**
 * A value is the plain tagged object itself, and a call is a switch on its tag.
 *
 * @module
 */
import { familyFactory, familyOfFactory, type DeclareFamily, type DeclareFamilyOf } from '@polykind/contract/kit'
import { represent, type PlainStyle } from './representation.ts'

export * from './strategy.ts'

/** Declares a named set of kinds. */
export const family: DeclareFamily<PlainStyle> = /* @__PURE__ */ familyFactory(represent)

/** Declares a family from a union type that already exists. */
export const familyOf: DeclareFamilyOf<PlainStyle> = /* @__PURE__ */ familyOfFactory(family)
