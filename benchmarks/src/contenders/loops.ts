// The loops that run an operation over members. Each operation gets its own, written out, as it would in a program.
import { eachKind, lines, pairBody, type Argument, type FamilyModel, type OperationModel, type Style } from './style.ts'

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

const eachPair = (firsts: string, seconds: string, test: string) => `
  for (let i = 0; i < ${firsts}.length; i++) {
    const a = ${firsts}[i]
    for (let j = ${firsts === seconds ? 'i + 1' : '0'}; j < ${seconds}.length; j++) {
      const b = ${seconds}[j]
      if (${test}) found.push([a, b])
    }
  }`

function pairsOfKinds(family: FamilyModel): [Argument, Argument][] {
  const as = (data: string) => family.kinds.map((kind, index) => ({ kind, index, data }))
  return as('a').flatMap((a) => as('b').flatMap((b): [Argument, Argument][] => (b.index < a.index ? [] : [[a, b]])))
}

/** Lists the pairs with a truthy result. */
export const FIND_PAIRS: Loop = {
  overArray: ({ name }, style) => `const found = []${eachPair('members', 'members', style.call(name, 'a', 'b'))}
  return found`,
  method: 'findPairs',
  byKind(operation, style) {
    if (!operation.second) throw new Error('Finding pairs takes an operation of two arguments.')
    const pairs = pairsOfKinds(operation.family)
    const nameOf = ([a, b]: [Argument, Argument]) => `${operation.name}Of${a.index}With${b.index}`
    const helper = ([a, b]: [Argument, Argument]) => `function ${nameOf([a, b])}(firsts, seconds, found) {
${eachPair('firsts', a.index === b.index ? 'firsts' : 'seconds', pairBody(operation, a, b, style))}
}`
    const calls = lines(pairs, ([a, b]) => `  ${nameOf([a, b])}(members[${a.index}], members[${b.index}], found)`)
    return { helpers: lines(pairs, helper), body: `const found = []\n${calls}\n  return found` }
  },
}

/** Feeds each member to the state that the one before it gave, and returns the last. */
export function stepsFrom(start: (style: Style) => string): Loop {
  return {
    overArray: ({ name }, style) => `let state = ${start(style)}
  for (let i = 0; i < members.length; i++) state = ${style.call(name, 'state', 'members[i]')}
  return state`,
  }
}

export const pairCount = (members: number) => (members * (members - 1)) / 2
