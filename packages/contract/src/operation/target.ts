import type { Call } from '../call.ts'
import type { Ref } from '../specializer.ts'
import type { Definition } from './definition.ts'
import { converterFor, promote, type Route } from './promotions.ts'
import type { Resolution } from './resolution.ts'
import type { Signature } from './signature.ts'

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
  const flipped: Call = (a, b, ...further) => flip!(handler(b, a, ...further))
  return { ...plainTarget(flip ? flipped : swapped), isMirror: true }
}

/** `call`, with each dispatched argument converted first. One or two need no array. */
function promoting(call: Call, routes: readonly Route[]): Call {
  const [first, second] = routes.map(converterFor)
  if (routes.length > 2) return (...args) => call(...promote(args, routes))
  if (second) return (a, b, ...further) => call(first!(a), second(b), ...further)
  return (a, ...further) => call(first!(a), ...further)
}

/** The target of these kinds, if their resolution has a winner. */
export function targetOf({ flip }: Definition, kinds: Signature, resolution: Resolution): Target | undefined {
  const { winner, routes } = resolution
  if (!winner) return undefined
  const { receive } = winner
  if (receive) return plainTarget((...data) => receive({ kinds, data, values: [] }, resolution))
  const target = winner.mirrorOf ? mirrorTarget(winner.handler, flip) : plainTarget(winner.handler)
  return routes ? plainTarget(promoting(target.call, routes)) : target
}
