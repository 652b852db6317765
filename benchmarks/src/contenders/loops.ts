// The loops that run an operation over members. Each operation gets its own, written out, as it would in a program.
import { eachKind, type Argument, type OperationModel, type Style } from './style.ts'

/** A kind of pass. Its functions give the body of a function whose parameter is `members`. */
export interface Loop {
  /** Over one array. */
  overArray(operation: OperationModel, style: Style): string
  /** The member of a collection that does the same. */
  method?: 'sum' | 'findPairs'
  /** Over an array for each kind, with the functions that it needs. */
  byKind?(operation: OperationModel, style: Style): { helpers: string; body: string }
}

/** The name of an operation's pass, for a handler that runs it over a list of children. */
export const passName = (operation: string) => `${operation}Pass`

const sumFrom = (first: number, statement: string) => `
  let total = 0
  for (let i = ${first}; i < members.length; i++) ${statement}
  return total`

/** Adds up the results. */
export const SUM: Loop = {
  overArray: ({ name }, style) => sumFrom(0, `total += ${style.call(name, 'members[i]')}`),
  method: 'sum',
  byKind(operation, style) {
    if (operation.second) throw new Error('A sum takes an operation of one argument.')
    const { name, family } = operation
    const helper = (a: Argument) =>
      `function ${name}Of${a.index}(members) {${sumFrom(0, `{ const a = members[i]; total += ${operation.body(a, style)} }`)}\n}`
    const calls = family.kinds.map((_, index) => `${name}Of${index}(members[${index}])`)
    return { helpers: eachKind(family, 'a', helper), body: `return ${calls.join(' + ')}` }
  },
}

/** The same over a list with holes, such as the elements of an array pattern. */
export const SUM_OF_PRESENT: Loop = {
  overArray: ({ name }, style) => sumFrom(0, `if (members[i] !== null) total += ${style.call(name, 'members[i]')}`),
}

/** Adds up the results for each member and the next. */
export const SUM_OF_NEIGHBOURS: Loop = {
  overArray: ({ name }, style) => sumFrom(1, `total += ${style.call(name, 'members[i - 1]', 'members[i]')}`),
}

/** Lists the pairs with a truthy result. */
export const FIND_PAIRS: Loop = {
  overArray: ({ name }, style) => `const found = []
  for (let i = 0; i < members.length; i++) {
    const a = members[i]
    for (let j = i + 1; j < members.length; j++) {
      const b = members[j]
      if (${style.call(name, 'a', 'b')}) found.push([a, b])
    }
  }
  return found`,
  method: 'findPairs',
}

/** Feeds each member to the state that the one before it gave, and returns the last. */
export function stepsFrom(start: string): Loop {
  return {
    overArray: ({ name }, style) => `let state = ${start}
  for (let i = 0; i < members.length; i++) state = ${style.call(name, 'state', 'members[i]')}
  return state`,
  }
}
