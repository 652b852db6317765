import type { Call } from '../call.ts'
import { isUnder } from '../family/hierarchy.ts'
import type { Definition } from './definition.ts'
import { kindOfData, type Invocation } from './invocation.ts'
import { promote } from './promotions.ts'
import type { Answerer, Case, Resolution } from './resolution.ts'
import { covers, type Signature } from './signature.ts'

/** A call that is inside an override. */
interface RunningCall {
  /** The call as it came. */
  readonly invocation: Invocation
  /** The call as the override got it: converted, and swapped for a mirror. */
  readonly given: Omit<Invocation, 'values'>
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
  findOthers: () => Answerer,
): Case {
  let found: Answerer | undefined
  const others = () => (found ??= findOthers())
  const hasPlainCase = (kinds: Signature) =>
    others()
      .resolution(kinds)
      .candidates.some(({ receive }) => !receive)
  let running: RunningCall | undefined

  /** `next` with the data that the override got: the call goes on as it came. */
  function resume(own: RunningCall, further: unknown[]): unknown {
    const { kinds, values } = own.invocation
    const data = [...own.invocation.data.slice(0, keys.length), ...further]
    if (!own.isMirror) return others().answer({ kinds, data, values })
    // Among plain cases, one that takes the override's order gets that order. All else gets the caller's.
    const { winner } = others().resolution(swap(kinds))
    if (winner && !winner.mirrorOf && [kinds, swap(kinds)].some(hasPlainCase)) {
      return others().answer({ kinds: swap(kinds), data: swap(data), values: [] })
    }
    const from = others().answer({ kinds, data, values })
    own.flipped = { from, result: flip(from) }
    return own.flipped.result
  }

  /** `next` with other data, or after the override has returned: the data says what its kinds are. */
  function restart(data: unknown[]): unknown {
    const kinds = keys.map((key, at) => {
      const known = running?.given.kinds[at] ?? key
      const kind = kindOfData(families[at]!, data[at], known)
      return isUnder(kind, key) ? kind : known
    })
    // It never goes to a more specific case, which may be the one that called.
    const { candidates, routes } = others().resolution(kinds)
    const goesBack = !routes && candidates.some((candidate) => covers(keys, candidate.keys))
    return others().answer({ kinds: goesBack ? keys : kinds, data, values: [] })
  }

  const handler = pileOn((...args) =>
    running && keys.every((_, at) => Object.is(args[at], running!.given.data[at]))
      ? resume(running, args.slice(keys.length))
      : restart(args),
  )

  function receive(invocation: Invocation, { winner, routes }: Resolution): unknown {
    const isMirror = !!winner!.mirrorOf
    const kinds = routes?.map(({ kind }) => kind) ?? invocation.kinds
    const data = routes ? promote(invocation.data, routes) : invocation.data
    const own: RunningCall = {
      invocation,
      isMirror,
      given: isMirror ? { kinds: swap(kinds), data: swap(data) } : { kinds, data },
    }
    const outer = running
    running = own
    try {
      const result = handler(...own.given.data)
      if (own.flipped && Object.is(result, own.flipped.result)) return own.flipped.from
      return isMirror ? flip(result) : result
    } finally {
      running = outer
    }
  }

  return { keys, handler, receive }
}
