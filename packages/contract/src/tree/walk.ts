import { reject } from '../errors.ts'
import { isObject } from '../objects.ts'
import type { Layout } from './layout.ts'
import { readMethods } from './methods.ts'
import { begin, type Callback, type Hooks, type Walk } from './walker.ts'

/** The walk of a tree with a user's `{ enter, leave }`, each of which is a function or a visitor. */
export function beginWalk(layout: Layout, root: unknown, walker: unknown): Walk {
  if (!isObject(walker) || Array.isArray(walker)) reject('A walker', 'an object with enter or leave', walker)
  const steps = [walker.enter, walker.leave]
  const [enter, leave] = steps.map((step, at): Callback | undefined => {
    if (step === undefined) return step
    const methodFor = readMethods(layout.family, step, at ? 'leave' : 'enter')
    return (node, place) => methodFor(place.kind!)?.call(typeof step === 'function' ? walker : step, node, place)
  })
  const functions = steps.every((step) => step === undefined || typeof step === 'function')
  const shares = functions && steps.every((step) => !step || (step as Callback).length === 1)
  return begin(layout, root, functions ? (walker as Hooks) : { enter, leave }, shares)
}
