import type { Call } from '../call.ts'
import { isUnder } from '../family/hierarchy.ts'
import { kindOfData, type Arrival } from './arrival.ts'
import type { Case, Definition, Signature } from './cases.ts'
import type { Dispatcher } from './dispatcher.ts'
import { promote } from './promotions.ts'
import { covers, type Resolution } from './rules.ts'

/** One call's stay in an override. */
interface Stay {
  /** The call as it came. */
  readonly arrival: Arrival
  /** The call as the override got it: converted, and swapped for a mirror. */
  readonly given: Omit<Arrival, 'values'>
  readonly isMirror: boolean
  /** For a mirror: a result that `next` gave, and what that was before it was flipped. */
  flipped?: { readonly result: unknown; readonly from: unknown }
}

const swap = <Item>([first, second, ...rest]: readonly Item[]) => [second!, first!, ...rest]

/**
 * The case for overrides whose signature has no plain case. Their last `next` dispatches again, among the other cases.
 * A call never meets one signature twice, since each step leaves one more out.
 */
export function passingOn(
  { families, flip = (result) => result }: Definition,
  keys: Signature,
  pileOn: (next: Call) => Call,
  findOthers: () => Dispatcher,
): Case {
  let found: Dispatcher | undefined
  const others = () => (found ??= findOthers())
  let stay: Stay | undefined

  /** `next` with the data that the override got: the call goes on as it came. */
  function resume(own: Stay, further: unknown[]): unknown {
    const { kinds, values } = own.arrival
    const data = [...own.arrival.data.slice(0, keys.length), ...further]
    if (!own.isMirror) return others().answer({ kinds, data, values })
    // A plain case that takes the override's order gets that order.
    const { winner, candidates } = others().resolution(swap(kinds))
    if (winner && !winner.mirrorOf && candidates.some(({ receive }) => !receive)) {
      return others().answer({ kinds: swap(kinds), data: swap(data), values: [] })
    }
    const from = others().answer({ kinds, data, values })
    own.flipped = { from, result: flip(from) }
    return own.flipped.result
  }

  /** `next` with other data, or after the override has returned: the data says what its kinds are. */
  function restart(data: unknown[]): unknown {
    const kinds = keys.map((key, at) => {
      const known = stay?.given.kinds[at] ?? key
      const kind = kindOfData(families[at]!, data[at], known)
      return isUnder(kind, key) ? kind : known
    })
    // It never goes to a more specific case, which may be the one that called.
    const { candidates, routes } = others().resolution(kinds)
    const goesBack = !routes && candidates.some((candidate) => covers(keys, candidate.keys))
    return others().answer({ kinds: goesBack ? keys : kinds, data, values: [] })
  }

  const handler = pileOn((...args) =>
    stay && keys.every((_, at) => Object.is(args[at], stay!.given.data[at]))
      ? resume(stay, args.slice(keys.length))
      : restart(args),
  )

  function receive(arrival: Arrival, { winner, routes }: Resolution): unknown {
    const isMirror = !!winner!.mirrorOf
    const kinds = routes?.map(({ kind }) => kind) ?? arrival.kinds
    const data = routes ? promote(arrival.data, routes) : arrival.data
    const own: Stay = {
      arrival,
      isMirror,
      given: isMirror ? { kinds: swap(kinds), data: swap(data) } : { kinds, data },
    }
    const outer = stay
    stay = own
    try {
      const result = handler(...own.given.data)
      if (own.flipped && Object.is(result, own.flipped.result)) return own.flipped.from
      return isMirror ? flip(result) : result
    } finally {
      stay = outer
    }
  }

  return { keys, handler, receive }
}
