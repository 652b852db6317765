import { libraryOf } from '../../contenders/code.ts'
import { styleOf } from '../../contenders/entrant.ts'
import { PEERS, STRATEGIES } from '../../contenders/names.ts'
import { lines, quote } from '../../contenders/style.ts'
import { sumModel } from '../synthetic/model.ts'
import {
  programsIn,
  realCells,
  USUAL,
  type BundleDefinition,
  type Suite,
  type WorkloadDefinition,
} from '../workload.ts'
import type * as programs from './import.program.ts'

const entry = programsIn<typeof programs>('footprint/import')

const importing: WorkloadDefinition = {
  id: 'import',
  title: 'Importing',
  description: 'Importing the whole package in a fresh process. A browser fetches it, minified, from the same machine.',
  group: 'entering',
  unit: 'program',
  program: (_, entrant) => ({
    ...entry('imported', null, libraryOf(entrant)),
    units: 1,
    timing: 'import',
    expected: () => 1,
  }),
}

/** One family of three kinds and one operation, called on a value of each kind. */
const operation: BundleDefinition = {
  id: 'operation',
  contenders: [...STRATEGIES, 'switch', ...PEERS],
  source(entrant) {
    const style = styleOf(entrant)
    const { family, operations } = sumModel({ ...USUAL, kinds: 3 }, 'loop', ['op0'])
    return `${style.imports}
${style.declare({ families: [family], operations })}
${lines(family.kinds, (kind) => `console.log(${style.call('op0', style.make(family, kind, ['1', '2']))})`)}
`
  },
}

/** `match` and nothing else. */
const match: BundleDefinition = {
  id: 'match',
  contenders: ['union-dispatch'],
  source: ({ module = '' }) => `import { match } from ${quote(module)}
console.log(match({ kind: 'on', level: 1 }, { on: (on) => on.level, off: () => 0 }))
`,
}

/** What a package costs before it does anything. */
export const footprint: Suite = {
  workloads: [importing],
  cells: { default: () => realCells([importing], STRATEGIES, { kinds: 0, members: 0 }) },
  bundles: [operation, match],
}
