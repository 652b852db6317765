import { isUnder, MAX_KINDS, type KindInfo } from '../family/hierarchy.ts'

/** One kind, trait or `_` for each dispatched argument. */
export type Signature = readonly KindInfo[]

/** A number that stands for the signature. Four positions fit in a double. */
export const signatureId = (keys: Signature): number => keys.reduce((id, key) => id * (MAX_KINDS + 1) + key.id, 0)

/** The names in a signature. */
export const namesOf = (keys: Signature): string[] => keys.map((key) => key.name)

/** A signature as messages print it: `(rect, _)`. */
export const showSignature = (keys: Signature): string => `(${namesOf(keys).join(', ')})`

/** Whether a case with these `keys` applies wherever one with `narrower` does. */
export const covers = (keys: Signature, narrower: Signature): boolean =>
  narrower.every((key, at) => isUnder(key, keys[at]!))
