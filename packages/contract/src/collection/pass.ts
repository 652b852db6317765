import { asFunction, type Call } from '../call.ts'
import type { FamilyCore } from '../family/core.ts'
import type { Build } from '../operation/build.ts'
import type { Signature } from '../operation/signature.ts'
import { buildOf } from '../operation/operation.ts'
import type { Fold } from './folds.ts'

let passesBegun = 0

/** One run of an operation, or of a plain function, over a view. It keeps the cases that it began with. */
export class Pass {
  /** Tells one pass from the next. */
  readonly number = ++passesBegun
  /** The operation as it was when the pass began, unless a plain function stands for it. */
  readonly build: Build | undefined
  /** Takes values, then the further arguments. */
  readonly call: Call
  readonly further: readonly unknown[]
  /** In a pass over single members. */
  readonly fold: Fold | undefined
  /** For `reduce`. */
  combine: Call | undefined = undefined
  /** In `findPairs`, the pairs found so far. */
  found: [unknown, unknown][] | undefined = undefined
  /** The place in the current segment of the next member to meet. */
  at = 0
  /** Whatever the store's loops want to keep at hand for this pass. */
  loops: unknown = undefined

  constructor(op: unknown, further: readonly unknown[], fold: Fold | undefined) {
    const call = asFunction(op, "A pass's operation")
    this.build = buildOf(call)
    this.call = this.build ? this.build.link((fold ? 1 : 2) + further.length) : call
    this.further = further
    this.fold = fold
  }

  /** The handler that takes the data of members of these kinds, if the operation is on their families and has one. */
  handlerFor(families: readonly FamilyCore[], kinds: Signature): Call | undefined {
    const own = this.build?.families
    const fits = own?.length === families.length && own.every((family, at) => family === families[at])
    return fits ? this.build!.target(kinds)?.call : undefined
  }
}
