import { handWritten, peer } from '../../contenders/entrant.ts'
import { LIVE, PACKED, released } from '../../contenders/names.ts'
import { subjectOf } from '../../contenders/subject.ts'
import type * as memoryPrograms from '../footprint/memory.program.ts'
import { draw } from '../synthetic/draws.ts'
import { expectedSum, factor, sumModel, syntheticFamily } from '../synthetic/model.ts'
import { cells, memoize, MILLION, operationNames, programsIn, TARGET_KINDS, USUAL } from '../workload.ts'
import type { QuantityDefinition, Setting, Suite, WorkloadDefinition } from '../workload.ts'
import type * as programs from './packed.program.ts'
import { worldOf, type Job, type WorldModel } from './worlds.ts'

const entry = programsIn<typeof programs>('packed/packed')
const memoryEntry = programsIn<typeof memoryPrograms>('footprint/memory')

const jobsOf = (sums: boolean, body: Job['body']): Job[] =>
  operationNames().map((name, operation) => ({ name, sums, body, rate: (kind) => factor(kind, operation) }))

const common = { group: 'synthetic', unit: 'member', needs: 'packed' } as const

const sum: WorkloadDefinition = {
  ...common,
  id: 'packed-sum',
  title: 'Packed: a sum',
  description: 'A sum over a packed collection, live and not, whose handlers name the two fields that they read.',
  baseline: 'switch',
  program(setting, entrant) {
    const jobs = jobsOf(true, ([x, y], rate) => `${x} * ${rate} + ${y}`)
    return {
      ...entry('sum', setting, worldOf(entrant, { family: syntheticFamily(setting.kinds), fields: ['x', 'y'], jobs })),
      units: setting.members,
      timing: 'steady',
      expected: () => expectedSum(setting),
    }
  },
}

/** The bodies of a game. Every kind has a place, a velocity and an age, and one field of its own. */
function bodies({ kinds }: Setting): WorldModel {
  const family = syntheticFamily(kinds, 'Body', ['own'])
  const shared = ['x', 'y', 'vx', 'vy', 'age']
  return {
    family: { ...family, kinds: family.kinds.map((kind) => ({ ...kind, fields: [...shared, ...kind.fields] })) },
    fields: ['x', 'y', 'y', 'x', 'x', 'y'],
    jobs: [
      ...jobsOf(false, ([x, y, vx, vy, age], dt) => `${x} += ${vx} * ${dt}, ${y} += ${vy} * ${dt}, ${age} += ${dt}`),
      { name: 'written', sums: true, rate: () => 0, body: ([x, y, , , age]) => `${x} + ${y} + ${age}` },
    ],
    throughHelper: true,
  }
}

/** The total of the fields that an update writes: before any, and what each adds to it. */
const totalsOf = memoize((setting: Setting) => {
  const { kind, x, y } = draw(setting)
  const totals = { start: 0, step: 0 }
  for (let i = 0; i < kind.length; i++) {
    totals.start += 2 * x[i]! + y[i]!
    totals.step += (x[i]! + y[i]! + 1) * factor(kind[i]!)
  }
  return totals
})

const update: WorkloadDefinition = {
  ...common,
  id: 'packed-update',
  title: 'Packed: an update through a helper',
  description:
    'Each handler hands its member to one helper, which reads five fields and writes three. ' +
    'The rivals have the same statements in a loop for each kind.',
  baseline: 'typed-arrays',
  program: (setting, entrant) => ({
    ...entry('update', { setting, step: totalsOf(setting).step }, worldOf(entrant, bodies(setting))),
    units: setting.members,
    timing: 'steady',
    expected: () => totalsOf(setting).start,
  }),
}

const memory: QuantityDefinition = {
  id: 'packed-memory',
  title: 'A packed collection of 1,000,000 members of three numbers, everything included',
  unit: 'bytes per member',
  tier: 'check',
  contenders: [LIVE, PACKED, released(PACKED)],
  entry(entrant) {
    const family = syntheticFamily(USUAL.kinds, 'Item', ['x', 'y', 'z'])
    const model = { ...sumModel(USUAL, 'grouped', ['op0']), family, fields: () => ['x', 'y', 'x + y'] }
    const operations = model.operations.map((operation) => ({ ...operation, family }))
    return memoryEntry('packedBytes', { ...USUAL, members: MILLION }, subjectOf(entrant, { ...model, operations }))
  },
}

const LARGE = { members: [MILLION] }

/** Packed collections. */
export const packed: Suite = {
  workloads: [sum, update],
  contenders: () => [
    handWritten('typed-arrays', 'hand-written loops over typed arrays'),
    peer('bitecs'),
    peer('miniplex'),
  ],
  cells: {
    check: () => [
      ...cells([sum], [LIVE, PACKED, 'switch'], { ...LARGE, kinds: TARGET_KINDS }),
      ...cells([update], [LIVE, 'typed-arrays'], { ...LARGE, kinds: TARGET_KINDS }),
      ...cells([sum, update], [released(PACKED)], LARGE),
    ],
    full: () => [...cells([update], ['bitecs'], LARGE), ...cells([sum], ['miniplex'], LARGE)],
    named: () => cells([sum, update], [PACKED, 'switch', 'typed-arrays', 'bitecs', 'miniplex'], LARGE),
  },
  quantities: [memory],
}
