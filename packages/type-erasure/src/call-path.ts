import { learn, type Call, type CallPath, type HandlerTable } from '@polykind/contract/kit'
import { NO_INDEX } from './handle.ts'
import type { Handles } from './representation.ts'

/** A call finds its handler in a table, by the index in each handle, and gives it what the handles hold. */
export const callPath: CallPath<Handles> = (plan, count) => {
  const { miss } = plan
  const readers = plan.families.map(({ representation }) => representation.reader())
  const { indexOf, open } = readers[0]!
  const table: HandlerTable = []

  if (readers.length === 1) {
    const handlerFor = (value: unknown) => {
      const index = indexOf(value)
      return index === NO_INDEX ? miss : ((table as Call[])[index] ?? learn(plan, table, [value]))
    }
    // A rest parameter costs time in some engines, even when it is empty.
    if (count === 1) {
      return function dispatch(value) {
        const handler = handlerFor(value)
        return handler === miss ? miss(value) : handler(open(value))
      }
    }
    return function dispatch(value, ...further) {
      const handler = handlerFor(value)
      return handler === miss ? miss(value, ...further) : handler(open(value), ...further)
    }
  }

  if (readers.length === 2) {
    const { indexOf: indexOfSecond, open: openSecond } = readers[1]!
    const handlerFor = (first: unknown, second: unknown) => {
      const row = indexOf(first)
      const column = indexOfSecond(second)
      if (row === NO_INDEX || column === NO_INDEX) return miss
      return (table as Call[][])[row]?.[column] ?? learn(plan, table, [first, second])
    }
    return function dispatch(first, second, ...further) {
      const handler = handlerFor(first, second)
      return handler === miss ? miss(first, second, ...further) : handler(open(first), openSecond(second), ...further)
    }
  }

  return function dispatch(...args) {
    let entry: HandlerTable[number] = table
    for (let at = 0; at < readers.length; at++) {
      const index = readers[at]!.indexOf(args[at])
      if (index === NO_INDEX) return miss(...args)
      entry = (entry as HandlerTable | undefined)?.[index]
    }
    const handler = (entry as Call | undefined) ?? learn(plan, table, args)
    if (handler === miss) return miss(...args)
    for (let at = 0; at < readers.length; at++) args[at] = readers[at]!.open(args[at])
    return handler(...args)
  }
}
