// How a walk keeps its position in a list that is being edited, through a cursor or by hand.
import { fail } from '../errors.ts'
import type { Place, Walk } from './place.ts'

/** A call takes only so many. */
const MAX_ARGUMENTS = 10_000

/** The walks that are under way. One's edit may move another's position, if they are nested or take turns. */
export const running = /* @__PURE__ */ new Set<Walk>()

/** Throws `BAD_EDIT`. */
export const refuseEdit = (problem: string): never => fail('BAD_EDIT', `Cannot edit ${problem}.`)

/** To read index -1 is to look up a property by name, and slows that load for good. */
const before = (items: unknown[], at: number) => (at > 0 ? items[at - 1] : undefined)

/** Moves to a position, and notes what lies on each side of it. A change in that gives away a splice by hand. */
export function moveTo(list: Place, items: unknown[], at: number): void {
  list.at = at
  list.length = items.length
  list.behind = before(items, at)
  list.ahead = at < items.length ? items[at] : undefined
}

/** The position after any splice by hand. Throws if it cannot be told. */
export const positionIn = (list: Place, items: unknown[]): number =>
  list.at === 0 || (items[list.at - 1] === list.behind && list.behind !== list.ahead) ? list.at : findAgain(list, items)

function findAgain({ at, length, behind, ahead }: Place, items: unknown[]): number {
  // The splice came before the position, which is then still as far from the end.
  const growth = items.length - length
  const moved = at + growth
  if (before(items, moved) !== behind && items[moved] !== ahead && (growth || items.includes(behind))) {
    refuseEdit('a list that was rearranged by hand. Use the cursor')
  }
  return Math.max(moved, 0)
}

/** Brings the index of a place in a list up to date, and says whether what it stands for is still there. */
export function locate(place: Place, list: Place, items: unknown[]): boolean {
  const nodes = place.replacement?.nodes ?? [place.value]
  const standAt = (index: number) => nodes.every((node, offset) => items[index + offset] === node)
  if (standAt(place.slot as number)) return true
  const index = items.lastIndexOf(nodes[0], list.at - 1 + items.length - list.length)
  if (index < 0 || !standAt(index)) return false
  place.slot = index
  return true
}

/** Splices a list, and keeps each walk that is in it before the item that it was to meet next. */
export function splice(list: Place, items: unknown[], start: number, count: number, nodes: readonly unknown[]): void {
  const places = list.stage === 'open' && !list.walk.stopped ? [list] : []
  for (const walk of running) {
    if (walk === list.walk || walk.stopped) continue
    for (let place = walk.place; place; place = place.next)
      if (place.items === items && place.stage === 'open') places.push(place)
  }
  const positions = places.map((place) => positionIn(place, items))

  const end = start + count
  if (nodes.length <= MAX_ARGUMENTS) items.splice(start, count, ...nodes)
  else for (const item of [...nodes, ...items.splice(start).slice(count)]) items.push(item)

  places.forEach((place, index) => {
    const at = positions[index]!
    const isPassed = start < at || end <= at
    moveTo(place, items, isPassed ? Math.max(at, end) + nodes.length - count : at)
  })
}
