import { combinations, methodFor } from '@polykind/contract/kit'
import type { Call, CallPath, Price, Signature } from '@polykind/contract/kit'
import type { Classes } from './representation.ts'
import { Slot } from './slots.ts'
import { onFirst, onSecond, type Receiver } from './templates.ts'

/** Up to this many combinations of kinds get their methods at once. Writing to a prototype is slow. */
const MAX_EAGER = 1024

/** Otherwise, a class gets its method after this many calls. */
const CALLS_TO_EARN = 256

/** A call is a method on the first argument's prototype. For a second argument, that method makes a second one. */
export const callPath: CallPath<Classes> = (plan, count) => {
  const { families, isHot, miss } = plan
  const slots: Slot[] = []
  let isCurrent = true
  plan.cleanUps.push(() => {
    isCurrent = false
    for (const slot of slots) slot.empty()
  })

  /** The function that makes the virtual call on the argument after `prefix`. Methods take their receiver explicitly. */
  function virtualCall(prefix: Signature): Call {
    const at = prefix.length
    const { kinds, representation } = families[at]!
    const methods = kinds.map(() => miss)
    for (const group of plan.split(prefix)) {
      const known = [...prefix, group[0]!]
      const method = methodFor(plan, count, known, () => virtualCall(known))
      for (const kind of group) methods[kind.index] = method
    }
    const slot = new Slot(representation, ({ index }) => methods[index] ?? miss)
    slots.push(slot)
    // An adopted class is someone else's, so only an operation that is in real use writes to it.
    if (combinations(plan) <= MAX_EAGER && (isHot || !kinds.some(({ native }) => native))) slot.fill()

    let calls: Uint32Array | undefined
    const withoutMethod: Call = (...args) => {
      const kind = representation.kindOf(args[at])
      if (kind && isCurrent && ++(calls ??= new Uint32Array(kinds.length))[kind.index]! === CALLS_TO_EARN) {
        slot.fill(representation.classes.get(kind)!.prototype)
      }
      return ((kind && methods[kind.index]) ?? miss)(...args)
    }

    const { key } = slot
    if (at > 1) return (...args) => ((args[at] as Receiver)?.[key] ?? withoutMethod)(...args)
    const pool = (at === 0 ? onFirst : onSecond)(count - at - 1)
    return (isHot ? pool.best() : pool.shared)(key, withoutMethod) as Call
  }

  return virtualCall([])
}

/** How many calls now earn a hot path. */
export const price: Price = (count) => onFirst(count - 1).price()
