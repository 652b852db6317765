import { fail, show } from '../errors.ts'
import type { Fields } from '../objects.ts'
import type { Layout } from './layout.ts'
import { readCases, type Method } from './methods.ts'
import type { Place } from './place.ts'
import { begin, run } from './walker.ts'

/** The results of a place's children so far. In a list, what is no node stays as it is. */
const resultsOf = (place: Place) => (place.kept ??= place.items ? [...place.items] : {}) as Fields

/** The root's result, where a handler makes a node's from its children's. */
export function fold(layout: Layout, root: unknown, cases: unknown): unknown {
  const { family } = layout
  const methodFor = readCases(family, cases)
  const forUnknown = (typeof cases === 'function' ? cases : (cases as Fields)._) as Method | undefined
  let result: unknown
  function finish(place: Place): void {
    const { node, kind, above, slot = 'children' } = place
    result = resultsOf(place)
    if (!place.items) {
      const method =
        (kind ? methodFor(kind) : forUnknown) ??
        fail('MISSING_CASE', `The fold has no case for ${kind?.name ?? show(node[family.tagField])}.`)
      result = method.call(cases, node, result)
    }
    if (!above) return
    // To assign to `__proto__` would set the prototype.
    if (slot === '__proto__') above.kept = { ...resultsOf(above), [slot]: result }
    else resultsOf(above)[slot] = result
  }
  run(begin(layout, root, { finish }))
  return result
}
