import type { Entrant } from '../contenders/index.ts'
import type { Memory, Results } from '../results/index.ts'
import type { RunnableEngine } from '../runner/environment.ts'
import type { Step } from '../runner/progress.ts'
import type { Workspace } from '../runner/workspace.ts'
import { USUAL_MEMBERS } from '../workloads/matrix.ts'
import { declareMakers, sumModel, syntheticFamily } from '../workloads/synthetic/model.ts'
import { importBuilt, preamble } from '../workloads/workload.ts'

const SETTING = { kinds: 16, members: USUAL_MEMBERS, order: 'shuffled' } as const
/** How many times over the churn replaces every member. */
const TURNOVERS = 20

// Peaks are compared, and not two moments, since a collection that tidies now and then rises and falls.
const CHURN = `
  const ids = Array.from(members.entries(), ([id]) => id)
  values.length = 0
  const peaks = []
  for (let turnover = 0; turnover < ${TURNOVERS}; turnover++) {
    const watched = turnover < 2 || turnover >= ${TURNOVERS - 2}
    let peak = 0
    for (let i = 0; i < count; i++) {
      const place = victims[i]
      members.delete(ids[place])
      ids[place] = members.add(makeAt(place))
      if (i % (count / 4) !== 0) continue
      use(members)
      if (watched) peak = Math.max(peak, liveBytes() - empty)
    }
    peaks.push(peak)
  }
  measured.churnGrowth = Math.max(...peaks.slice(-2)) / Math.max(...peaks.slice(0, 2))`

function memorySource(entrant: Entrant, churn: boolean): string {
  const family = syntheticFamily(SETTING.kinds)
  const holder = entrant.strategy
    ? `const create = () => collection(${family.name})
const put = (members, value) => members.add(value)
const use = (members) => members.sum(op0) + members.grouped().sum(op0)`
    : `const create = () => []
const put = (members, value) => members.push(value)
const use = (members) => members.length`
  return `${preamble(entrant, sumModel(family))}
${importBuilt('liveBytes', 'heap')}
${declareMakers(entrant, family, SETTING, 'make')}
${holder}
const count = ${SETTING.members}
const victims = places(count, 'shuffled')
const makeAt = (i) => makers[draws.kind[i]](draws.x[i], draws.y[i])
function fill(values) {
  const members = create()
  for (const value of values) put(members, value)
  use(members)
  return members
}
// Held by the module, so that no engine can collect them early.
export const values = new Array(count).fill(null)
export let members
export default () => {
  // Code is compiled once for a program, so it is compiled before the count begins.
  fill(Array.from({ length: 1000 }, (_, i) => makeAt(i)))
  const empty = liveBytes()
  for (let i = 0; i < count; i++) values[i] = makeAt(i)
  const withValues = liveBytes()
  members = fill(values)
  const measured = { valueBytes: (withValues - empty) / count, collectionBytes: (liveBytes() - withValues) / count }
${churn && entrant.strategy ? CHURN : ''}
  return measured
}
`
}

type Bytes = Pick<Memory, 'valueBytes' | 'collectionBytes' | 'churnGrowth'>

export function memorySteps(
  entrants: readonly Entrant[],
  churn: boolean,
  engine: RunnableEngine,
  workspace: Workspace,
  results: Results,
): Step[] {
  return entrants.map((entrant) => ({
    label: `memory of ${entrant.id} on ${engine.id}`,
    key: `memory ${entrant.role}`,
    cost: churn && entrant.strategy ? 2 : 0.3,
    async run() {
      const job = workspace.prepare(`memory-${entrant.id}-${engine.id}`, memorySource(entrant, churn))
      const reply = await workspace.work<Bytes>(engine.path, job, engine.name === 'Node' ? ['--expose-gc'] : [])
      if (reply.error !== undefined) {
        results.notes.push(`The memory of ${entrant.id} could not be measured on ${engine.id}: ${reply.error}.`)
        return
      }
      const { valueBytes, collectionBytes, churnGrowth } = reply.value
      results.memory.push({
        engine: engine.id,
        contender: entrant.id,
        kinds: SETTING.kinds,
        members: SETTING.members,
        valueBytes: Number(valueBytes.toFixed(1)),
        collectionBytes: Number(collectionBytes.toFixed(1)),
        ...(churnGrowth !== undefined && { churnGrowth: Number(churnGrowth.toFixed(3)) }),
      })
    },
  }))
}
