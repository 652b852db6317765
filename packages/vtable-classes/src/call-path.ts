import { methodFor, uniqueKey } from '@polykind/contract/kit'
import type { Call, CallPath, Fields, Plan, Price, Signature } from '@polykind/contract/kit'
import { define, type Classes } from './representation.ts'
import { onFirst, onSecond, type Receiver } from './templates.ts'

/** Gives each class of the argument after `prefix` a method in a new slot of its prototype, and returns the slot. */
function install(plan: Plan<Classes>, count: number, prefix: Signature): string {
  const { families, miss } = plan
  const { classes, onNewClass } = families[prefix.length]!.representation
  const slot = uniqueKey()
  const changed: Fields[] = []
  function put(prototype: Fields, method: Call): void {
    define(prototype, slot, method)
    changed.push(prototype)
  }

  for (const [kind, Class] of classes) if (kind.isTrait && kind.native) put(Class.prototype, miss)
  for (const group of plan.split(prefix)) {
    const known = [...prefix, group[0]!]
    const method = methodFor(plan, count, known, () => virtualCall(plan, count, known))
    for (const kind of group) put(classes.get(kind)!.prototype, method)
  }

  const shadow = (prototype: Fields) => put(prototype, miss)
  onNewClass.add(shadow)
  plan.cleanUps.push(() => {
    onNewClass.delete(shadow)
    for (const prototype of changed) Reflect.deleteProperty(prototype, slot)
  })
  return slot
}

/** The function that makes the virtual call on the argument after `prefix`. Methods take their receiver explicitly. */
function virtualCall(plan: Plan<Classes>, count: number, prefix: Signature): Call {
  const { isHot, miss } = plan
  const at = prefix.length
  const slot = install(plan, count, prefix)
  if (at > 1) return (...args) => ((args[at] as Receiver)?.[slot] ?? miss)(...args)
  const pool = (at === 0 ? onFirst : onSecond)(count - at - 1)
  return (isHot ? pool.best() : pool.shared)(slot, miss) as Call
}

/** A call is a method on the first argument's prototype. For a second argument, that method makes a second one. */
export const callPath: CallPath<Classes> = (plan, count) => virtualCall(plan, count, [])

/** How many calls now earn a hot path. */
export const price: Price = (count) => onFirst(count - 1).price()
