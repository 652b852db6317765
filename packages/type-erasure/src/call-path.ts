import type { Call, CallPath, Plan } from '@polykind/contract/kit'
import type { Handles } from './representation.ts'

/** Handlers by the index of an argument's kind; or, while more arguments are to come, rows by that index. */
type Row = (Row | Call | undefined)[]

/** The handler for these indexes, if there is one. The table is filled as calls reach it, since it can be huge. */
function lookUp(plan: Plan<Handles>, table: Row, indexes: number[]): Call | undefined {
  if (indexes.some((index) => index < 0)) return undefined
  const last = indexes.length - 1
  let row = table
  for (let at = 0; at < last; at++) row = (row[indexes[at]!] ??= []) as Row
  const handlers = row as (Call | undefined)[]
  return (handlers[indexes[last]!] ??= plan.target(indexes.map((index, at) => plan.families[at]!.kinds[index]!))?.call)
}

/** A call finds its handler in a table, by the index in each handle, and gives it what the handles hold. */
export const callPath: CallPath<Handles> = (plan, count) => {
  const { families, miss } = plan
  const readers = families.map(({ representation }) => representation.reader())
  const { indexOf, open } = readers[0]!
  const table: Row = []

  if (families.length === 1) {
    const handlerFor = (index: number) =>
      index < 0 ? undefined : ((table as Call[])[index] ?? lookUp(plan, table, [index]))
    if (count === 1) {
      return function dispatch(value) {
        const handler = handlerFor(indexOf(value))
        return handler === undefined ? miss(value) : handler(open(value))
      }
    }
    return function dispatch(value, ...further) {
      const handler = handlerFor(indexOf(value))
      return handler === undefined ? miss(value, ...further) : handler(open(value), ...further)
    }
  }

  if (families.length === 2) {
    const { indexOf: indexOfSecond, open: openSecond } = readers[1]!
    const handlerFor = (row: number, column: number) =>
      row < 0 || column < 0 ? undefined : ((table as Call[][])[row]?.[column] ?? lookUp(plan, table, [row, column]))
    if (count === 2) {
      return function dispatch(first, second) {
        const handler = handlerFor(indexOf(first), indexOfSecond(second))
        return handler === undefined ? miss(first, second) : handler(open(first), openSecond(second))
      }
    }
    return function dispatch(first, second, ...further) {
      const handler = handlerFor(indexOf(first), indexOfSecond(second))
      if (handler === undefined) return miss(first, second, ...further)
      return handler(open(first), openSecond(second), ...further)
    }
  }

  return function dispatch(...args) {
    const indexes = readers.map((reader, at) => reader.indexOf(args[at]))
    const handler = lookUp(plan, table, indexes)
    if (handler === undefined) return miss(...args)
    for (let at = 0; at < readers.length; at++) args[at] = readers[at]!.open(args[at])
    return handler(...args)
  }
}
