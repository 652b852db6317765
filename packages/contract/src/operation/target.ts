import type { Call, Ref } from '../generate.ts'
import type { Definition } from './cases.ts'
import type { Resolution } from './rules.ts'

/** What runs for one combination of kinds. */
export interface Target {
  /** Takes each dispatched argument's data in call order, then the further arguments. */
  readonly call: Call
  /** Whether `call` wraps the handler to swap its arguments. */
  readonly isMirror?: boolean
  /** Source for the same call, given source for its arguments. A mirror is swapped in place, with no wrapper. */
  source(ref: Ref, args: readonly string[]): string
}

/** The target that just calls a function. */
export const plainTarget = (call: Call): Target => ({ call, source: (ref, args) => `${ref(call)}(${args})` })

function mirrorTarget(handler: Call, flip: Call | undefined): Target {
  return {
    isMirror: true,
    call: (a, b, ...further) => (flip ? flip(handler(b, a, ...further)) : handler(b, a, ...further)),
    source: (ref, [a, b, ...further]) => `${flip ? ref(flip) : ''}(${ref(handler)}(${[b, a, ...further]}))`,
  }
}

/** The target of a resolution, if it has a winner. */
export function targetOf({ flip }: Definition, { winner, routes }: Resolution): Target | undefined {
  if (!winner) return undefined
  const target = winner.mirrorOf ? mirrorTarget(winner.handler, flip) : plainTarget(winner.handler)
  if (!routes) return target
  const { call } = target
  const promote = (arg: unknown, at: number) =>
    (routes[at]?.steps ?? []).reduce((data, { convert }) => convert(data), arg)
  return plainTarget((...args) => call(...args.map(promote)))
}
