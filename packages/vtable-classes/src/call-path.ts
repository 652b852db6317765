import { generate, identifiers, methodFor, uniqueKey } from '@polykind/contract/kit'
import type { Call, CallPath, Fields, Plan, Signature } from '@polykind/contract/kit'
import { define, type Classes } from './representation.ts'

/** Gives each class of the argument after `prefix` a method in a new slot of its prototype, and returns the slot. */
function install(plan: Plan<Classes>, count: number, prefix: Signature): string {
  const { families, miss } = plan
  const { classes, onNewClass } = families[prefix.length]!.form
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
  const { miss } = plan
  const at = prefix.length
  const slot = install(plan, count, prefix)
  const args = identifiers('a', count)
  const methodOf = (value: unknown) => (value as Record<string, Call> | undefined)?.[slot] ?? miss
  return (
    generate(plan, (ref) => {
      // Plain branches, not `?.` and `??`: the optimiser inlines a method only if it comes straight from the load.
      const missed = `return ${ref(miss)}(${args})`
      return `(${args})=>{if(a${at}===undefined||a${at}===null)${missed};const m=a${at}.${slot};if(m===undefined)${missed};return m(${args})}`
    }) ?? (count === 1 ? (value) => methodOf(value)(value) : (...values) => methodOf(values[at])(...values))
  )
}

/** A call is a method on the first argument's prototype. For a second argument, that method makes a second one. */
export const callPath: CallPath<Classes> = (plan, count) => virtualCall(plan, count, [])
