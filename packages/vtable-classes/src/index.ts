/**
 * A value is an instance of its kind's class, and a call is a virtual call through its prototype.
 *
 * @module
 */
import { familyFactory, familyOfFactory, type DeclareFamily, type DeclareFamilyOf } from '@polykind/contract/kit'
import { represent, type ClassStyle } from './representation.ts'

export * from './strategy.ts'

/** Declares a named set of kinds. */
export const family: DeclareFamily<ClassStyle> = /* @__PURE__ */ familyFactory(represent)

/** Declares a family from a union type that already exists. */
export const familyOf: DeclareFamilyOf<ClassStyle> = /* @__PURE__ */ familyOfFactory(family)
