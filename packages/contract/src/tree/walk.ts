import { reject } from '../errors.ts'
import { isObject, type Fields } from '../objects.ts'
import { PlaceCursor } from './cursor.ts'
import type { Layout } from './layout.ts'
import { readMethods } from './methods.ts'
import type { Hooks, Place, Walk } from './place.ts'
import { begin } from './walker.ts'

/** The walk of a tree with a user's `{ enter, leave }`, each of which is a function or a visitor. */
export function beginWalk(layout: Layout, root: unknown, walker: unknown): Walk {
  if (!isObject(walker) || Array.isArray(walker)) reject('A walker', 'an object with enter or leave', walker)
  return begin(layout, root, { enter: hookFor(layout, walker, 'enter'), leave: hookFor(layout, walker, 'leave') })
}

function hookFor({ family }: Layout, walker: Fields, name: 'enter' | 'leave'): Hooks['enter'] {
  const step = walker[name]
  if (step === undefined) return undefined
  if (typeof step === 'function') return (place) => step.call(walker, place.node, cursorAt(place))
  const methodFor = readMethods(family, step, name)
  return (place) => methodFor(place.kind!)?.call(step, place.node, cursorAt(place))
}

const cursorAt = (place: Place) => (place.kept ??= new PlaceCursor(place))
