import type { Call } from '../call.ts'
import type { Ref } from '../generate.ts'
import type { Definition, Signature } from './cases.ts'
import { promote } from './promotions.ts'
import type { Resolution } from './rules.ts'

/** What runs for one combination of kinds. */
export interface Target {
  /** Takes each dispatched argument's data in call order, then the further arguments. */
  readonly call: Call
  /** Whether `call` wraps the handler to swap its arguments. */
  readonly isMirror?: boolean
  /** For a strategy that generates code: source for the same call, given source for its arguments. */
  source(ref: Ref, args: readonly string[]): string
}

const plainTarget = (call: Call): Target => ({ call, source: (ref, args) => `${ref(call)}(${args})` })

function mirrorTarget(handler: Call, flip: Call | undefined): Target {
  const swapped: Call = (a, b, ...further) => handler(b, a, ...further)
  return { ...plainTarget(flip ? (...args) => flip(swapped(...args)) : swapped), isMirror: true }
}

/** The target of these kinds, if their resolution has a winner. */
export function targetOf({ flip }: Definition, kinds: Signature, resolution: Resolution): Target | undefined {
  const { winner, routes } = resolution
  if (!winner) return undefined
  const { receive } = winner
  if (receive) return plainTarget((...data) => receive({ kinds, data, values: [] }, resolution))
  const target = winner.mirrorOf ? mirrorTarget(winner.handler, flip) : plainTarget(winner.handler)
  if (!routes) return target
  const { call } = target
  return plainTarget((...args) => call(...promote(args, routes)))
}
