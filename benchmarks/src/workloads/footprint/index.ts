import { libraryOf } from '../../contenders/code.ts'
import { styleOf, type Entrant } from '../../contenders/entrant.ts'
import { PEERS, released, STRATEGIES } from '../../contenders/names.ts'
import { quote } from '../../contenders/style.ts'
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

/** One family of three kinds and one operation. `use` is given a list of a value of each kind. */
function smallProgram(entrant: Entrant, use: (values: string) => string): string {
  const style = styleOf(entrant)
  const { family, operations } = sumModel({ ...USUAL, kinds: 3 }, 'loop', ['op0'])
  return `${style.imports}
${style.declare({ families: [family], operations })}
${use(`[${family.kinds.map((kind) => style.make(family, kind, ['1', '2'])).join(', ')}]`)}
`
}

const PACKAGES = [...STRATEGIES, ...STRATEGIES.map(released)]

const operation: BundleDefinition = {
  id: 'operation',
  contenders: [...PACKAGES, 'switch', ...PEERS],
  source: (entrant) =>
    smallProgram(entrant, (values) => `for (const a of ${values}) console.log(${styleOf(entrant).call('op0', 'a')})`),
}

const collection: BundleDefinition = {
  id: 'collection',
  contenders: PACKAGES,
  source: (entrant) => smallProgram(entrant, (values) => `console.log(collection(Item, ${values}).grouped().sum(op0))`),
}

const match: BundleDefinition = {
  id: 'match',
  contenders: ['union-dispatch', released('union-dispatch')],
  source: ({ module = '' }) => `import { match, when } from ${quote(module)}
console.log(match({ kind: 'on', level: 1 }, { on: when([{ level: 0 }, () => 'dim'], (on) => on.level), off: () => 0 }))
`,
}

/** What a package costs before it does anything. */
export const footprint: Suite = {
  workloads: [importing],
  cells: { named: () => realCells([importing], STRATEGIES, { kinds: 0, members: 0 }) },
  bundles: [operation, collection, match],
}
