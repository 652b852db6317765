import type { Trial } from '../../worker/protocol.ts'
import { treeOf, type Handlers, type Polykind } from './library.ts'

/** Removes every other one of this many siblings, through the cursor. */
export function polykind(size: number, library: Polykind): Trial<{ place: number }[]> {
  const { walk } = treeOf(library, ['root', 'kept', 'dropped'])
  const siblings = Array.from({ length: size }, (_, place) => ({ type: place % 2 ? 'dropped' : 'kept', place }))
  const root = { type: 'root', children: siblings }
  const enter: Handlers = { dropped: (_, cursor) => cursor.remove() }
  return {
    before: () => void (root.children = siblings.slice()),
    pass() {
      walk(root, { enter })
      return root.children
    },
    checksum: (left) =>
      left.filter(({ place }, index) => place === 2 * index).length - Math.abs(left.length - size / 2),
  }
}
