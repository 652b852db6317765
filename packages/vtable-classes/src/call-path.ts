import { learn, type Call, type CallPath, type HandlerTable } from '@polykind/contract/kit'
import type { Classes } from './representation.ts'
import { NO_SLOT } from './vtables.ts'

/** A value, or whatever was passed for one, with what it inherits from its class. */
type Inheriting<Member> = Record<symbol, Member | undefined> | null | undefined

/** A call is a virtual call: the operation has a slot, and each class has its method there in its vtable. */
export const callPath: CallPath<Classes> = (plan) => {
  const { vtables, vtableKey, kindOf } = plan.families[0]!.representation
  const brands = plan.families.map(({ representation }) => representation.brand)
  const methods: HandlerTable = []
  let slot = NO_SLOT
  plan.cleanUps.push(() => vtables.takeBack(slot))

  const methodOf = (self: unknown) => (self as Inheriting<HandlerTable>)?.[vtableKey]?.[slot]

  /** The entry for a later argument, in the table that the ones before it led to. */
  function entryFor(row: unknown, value: unknown, brand: symbol) {
    const index = (value as Inheriting<number>)?.[brand]
    return index === undefined ? undefined : (row as HandlerTable | undefined)?.[index]
  }

  /** Finds the handler for a call that the vtable could not answer, and puts it there. */
  function link(args: unknown[]): Call {
    const handler = learn(plan, methods, args)
    if (handler === plan.miss) return handler
    const kind = kindOf(args[0])!
    if (slot === NO_SLOT) slot = vtables.lend(() => (slot = NO_SLOT))
    vtables.fill(kind, slot, methods[kind.index])
    return handler
  }

  const [, second] = brands
  if (!second) {
    return function dispatch(self, ...further) {
      return ((methodOf(self) ?? link([self])) as Call)(self, ...further)
    }
  }
  if (brands.length === 2) {
    return function dispatch(self, other, ...further) {
      return ((entryFor(methodOf(self), other, second) ?? link([self, other])) as Call)(self, other, ...further)
    }
  }
  return function dispatch(...args) {
    let method = methodOf(args[0])
    for (let at = 1; at < brands.length; at++) method = entryFor(method, args[at], brands[at]!)
    return ((method ?? link(args)) as Call)(...args)
  }
}
