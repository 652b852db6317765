import type { Entrant } from '../contenders/index.ts'
import { lines, type FamilyModel } from '../contenders/style.ts'
import { operationNames } from './workload.ts'

/** Who holds the loop: the program, or a collection. Only a strategy has collections; the rest always loop. */
export type Way = 'loop' | 'ordered' | 'grouped'

export function wayFor(entrant: Entrant, way: Way): Way {
  return entrant.strategy === undefined ? 'loop' : way
}

/** An expression for what a pass runs over, from an array of values. */
export function hold(way: Way, family: FamilyModel, values: string): string {
  return way === 'loop' ? values : `collection(${family.name}, ${values})${way === 'grouped' ? '.grouped()' : ''}`
}

/** Declares `all`, and `few` for the untimed operations: about `count` members, spread evenly. */
export function holdAllAndFew(way: Way, family: FamilyModel, count = 10_000): string {
  return `
const stride = Math.ceil(values.length / ${count})
const all = ${hold(way, family, 'values')}
const few = ${hold(way, family, 'values.filter((_, index) => index % stride === 0)')}`
}

/** Declares `NAMEPass(members)` for each operation, which adds up its results. */
export function sumPasses(entrant: Entrant, way: Way, names: readonly string[] = operationNames): string {
  return lines(names, (name) =>
    way === 'loop'
      ? `
function ${name}Pass(members) {
  let total = 0
  for (let i = 0; i < members.length; i++) total += ${entrant.style.call(name, 'members[i]')}
  return total
}`
      : `const ${name}Pass = (members) => members.sum(${name})`,
  )
}

/** Declares `NAMEPass(members)` for each operation, which lists the pairs with a truthy result. */
export function pairPasses(entrant: Entrant, way: Way): string {
  return lines(operationNames, (name) =>
    way === 'loop'
      ? `
function ${name}Pass(members) {
  const found = []
  for (let i = 0; i < members.length; i++) {
    const a = members[i]
    for (let j = i + 1; j < members.length; j++) {
      const b = members[j]
      if (${entrant.style.call(name, 'a', 'b')}) found.push([a, b])
    }
  }
  return found
}`
      : `const ${name}Pass = (members) => members.findPairs(${name})`,
  )
}

export const pairCount = (members: number) => (members * (members - 1)) / 2
