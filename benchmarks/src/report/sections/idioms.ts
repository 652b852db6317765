// oxlint-disable import/default -- the linter looks for the default export in the file, not in its text
import { paragraph, type Section } from '../document.ts'
import typeErasure from '../idioms/type-erasure.ts?raw'
import unionDispatch from '../idioms/union-dispatch.ts?raw'
import visitor from '../idioms/visitor.ts?raw'
import vtableClasses from '../idioms/vtable-classes.ts?raw'

/** One small problem in each style. The listings are files that the tests compile and run. */
export function idioms(): Section {
  const sources = {
    'union-dispatch': unionDispatch,
    'vtable-classes': vtableClasses,
    'type-erasure': typeErasure,
    visitor,
  }
  return {
    title: 'One problem in four styles',
    blocks: [
      paragraph('The total area of a circle and a rectangle, in the native idiom of each package.'),
      {
        type: 'listings',
        listings: Object.entries(sources).map(([title, source]) => ({ title, source: source.trimEnd() })),
      },
    ],
  }
}
