// How a walk keeps its position in a list that is being edited, through the cursor or by hand.
import { fail } from '../errors.ts'
import type { Place } from './place.ts'

/** A splice moves all that follows it. With more than this still to come, the far end of the list is set aside. */
const LONG = 4096

/** How many of the siblings to come stay in a list whose far end is set aside. */
const NEAR = 64

/** Throws `BAD_EDIT`. */
export const refuseEdit = (problem: string): never => fail('BAD_EDIT', `Cannot edit ${problem}.`)

/** Throws `BAD_EDIT` for a list in which the walk has lost its position. */
export const refuseLost = (): never => refuseEdit('a list that was rearranged by hand. Use the cursor')

/** To read index -1 is to look up a property by name, and slows that load for good. */
const before = (items: unknown[], at: number) => (at > 0 ? items[at - 1] : undefined)

/** Notes what lies on each side of the position. A change in that gives away a splice by hand. */
export function mark(list: Place, items: unknown[], at: number): void {
  list.at = at
  list.length = items.length
  list.behind = before(items, at)
  list.ahead = at < items.length ? items[at] : undefined
}

/** Puts back what was set aside, until the list has this length. */
export function putBack({ value, aside }: Place, length = Infinity): void {
  const items = value as unknown[]
  while (aside?.length && items.length < length) items.push(aside.pop())
}

/** Finds the position again after any splice by hand and returns it, or throws if it cannot be told. */
export function follow(list: Place, items: unknown[]): number {
  const { behind, ahead } = list
  const growth = items.length - list.length
  let { at } = list
  if (growth && list.aside?.length) refuseLost()
  if (before(items, at) !== behind || behind === ahead) {
    // The splice came before the position, which is then still as far from the end.
    at += growth
    if (before(items, at) !== behind && items[at] !== ahead && (growth || items.includes(behind))) refuseLost()
  }
  putBack(list, at + NEAR)
  mark(list, items, Math.max(at, 0))
  return list.at
}

/** Splices a list behind the position of the walk, which so meets none of the new nodes. */
export function splice(list: Place, items: unknown[], start: number, count: number, nodes: unknown[]): void {
  const { walk, at } = list
  if (!walk.stopped && items.length - at > LONG) {
    list.aside = items.splice(at + NEAR).reverse()
    walk.shortened.push(list)
  }
  if (count) items.splice(start, count)
  // One at a time, since a call takes only so many arguments.
  for (const node of nodes) items.splice(start++, 0, node)
  list.at += nodes.length - count
}
