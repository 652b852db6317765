import { basename } from 'node:path'
import { STRATEGIES, type Entrant } from '../../contenders/index.ts'
import { lines, quote } from '../../contenders/style.ts'
import { InputError } from '../../input/index.ts'
import { builtModule } from '../../locations.ts'
import type { Workspace } from '../../runner/workspace.ts'
import type { Way } from '../sums.ts'
import { importBuilt } from '../workload.ts'
import { smallInputNote, userCells, type UserPlan } from './cells.ts'
import type { Inspection } from './custom.ts'

const load = (module: string, strategy: string | undefined) => `
${importBuilt('digest, exportsOf, inspect', 'inputs/custom')}
import * as module from ${quote(module)}
${strategy === undefined ? '' : `import * as strategy from ${quote(strategy)}`}
const workload = exportsOf(module)`

/** Numbers are summed, and other results collected, so that every result is used. */
function declarePass(index: number, numeric: boolean, way: Way, further: string): string {
  const call = `op${index}(members[i], ${further})`
  if (way !== 'loop')
    return `const op${index}Pass = (members) => members.${numeric ? 'sum' : 'map'}(op${index}, ${further})`
  return `function op${index}Pass(members) {
  let result = ${numeric ? '0' : '[]'}
  for (let i = 0; i < members.length; i++) ${numeric ? `result += ${call}` : `result.push(${call})`}
  return result
}`
}

function declare(module: string, { numeric, further }: Inspection, entrant: Entrant, way: Way): string {
  const definitions = entrant.strategy
    ? `const defined = workload.define(strategy)
const { family, operations } = defined
const convert = (object) => (defined.convert ? defined.convert(object) : family.from(object))`
    : `const operations = workload.handWritten
const convert = (object) => object`
  const gather =
    way === 'loop' ? 'values' : `strategy.collection(family, values)${way === 'grouped' ? '.grouped()' : ''}`
  const names = Array.from({ length: further }, (_, index) => `further${index}`).join(', ')
  // A sum of fractions depends on its order, so the checksum comes from each result, in a pass of its own.
  const results =
    way === 'loop' ? 'members.map((value) => operation(value, ...further))' : 'members.map(operation, ...further)'
  return `// ${entrant.label}
${load(module, entrant.module)}
${definitions}
const objects = await workload.data()
const further = workload.further ?? []
const [${names}] = further
const [${numeric.map((_, index) => `op${index}`).join(', ')}] = operations
const gather = (values) => ${gather}
${lines(numeric, (isNumeric, index) => declarePass(index, isNumeric, way, names))}
const run = (members) => ({ members, results: [${numeric.map((_, index) => `op${index}Pass(members)`).join(', ')}] })
const checksum = ({ members }) => digest(operations.map((operation) => digest(${results})))`
}

/** Measures a user's own operations on their own data. `module` is its URL, and `given` what the user typed. */
export async function planModule(
  module: string,
  given: string,
  engine: string,
  workspace: Workspace,
): Promise<UserPlan> {
  const probe = `${load(module, builtModule(`strategies/${STRATEGIES[0]}`))}\nexport default () => inspect(workload, strategy)`
  const reply = await workspace.work<Inspection>(engine, workspace.prepare('inspect', probe))
  if (reply.error !== undefined) throw new InputError(`cannot use the workload ${given}: ${reply.error}`)

  const found = reply.value
  const total = found.kinds.reduce((sum, { count }) => sum + count, 0)
  const contenders = found.handWritten ? [...STRATEGIES, 'switch', 'switch/again'] : STRATEGIES
  return {
    cells: userCells(
      { declare: (entrant, way) => declare(module, found, entrant, way) },
      found.kinds.length,
      total,
      contenders,
    ),
    userData: {
      source: 'workload',
      name: basename(given),
      tag: found.tag,
      total,
      sampled: total,
      untagged: 0,
      kinds: found.kinds,
    },
    notes: [
      ...(found.numeric.length > 1
        ? [`A pass runs all ${found.numeric.length} operations, and its time is their total.`]
        : []),
      ...smallInputNote(total),
    ],
  }
}
