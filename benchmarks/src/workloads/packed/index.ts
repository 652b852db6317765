import { handWritten, peer, type Entrant } from '../../contenders/entrant.ts'
import { PACKED } from '../../contenders/names.ts'
import { eachKind, type Argument } from '../../contenders/style.ts'
import { subjectOf } from '../../contenders/subject.ts'
import { draw } from '../synthetic/draws.ts'
import { churn } from '../synthetic/editing.ts'
import { expectedSum, factor, population, sumModel } from '../synthetic/model.ts'
import { cells, memoize, operationNames, programsIn, USUAL } from '../workload.ts'
import type { Program, QuantityDefinition, Setting, Suite, WorkloadDefinition } from '../workload.ts'
import type * as memoryPrograms from './memory.program.ts'
import type * as programs from './packed.program.ts'
import { worldOf, type Job, type WorldModel } from './worlds.ts'

const entry = programsIn<typeof programs>('packed/packed')
const memoryEntry = programsIn<typeof memoryPrograms>('packed/memory')
const MILLION = 1_000_000

const jobsOf = (sums: boolean, body: (operation: number) => Job['body']): Job[] =>
  operationNames().map((name, operation) => ({ name, sums, body: body(operation) }))

const sums = jobsOf(
  true,
  (operation) =>
    (field, { index }) =>
      `${field('x')} * ${factor(index, operation)} + ${field('y')}`,
)
const updates: Job[] = [
  ...jobsOf(
    false,
    (operation) =>
      (field, { index }) =>
        `${field('x')} += ${field('y')} * ${factor(index, operation)}`,
  ),
  { name: 'totalOfX', sums: true, body: (field) => field('x') },
]

function modelOf(setting: Setting, jobs: Job[]): WorldModel {
  const { family, fields } = population(setting)
  return { family, fields: fields!(family.kinds[0]!), jobs }
}

/** The total of `x` before any update, and what each update adds to it. */
const totalsOf = memoize((setting: Setting) => {
  const { kind, x, y } = draw(setting)
  const totals = { start: 0, step: 0 }
  for (let i = 0; i < kind.length; i++) {
    totals.start += x[i]!
    totals.step += y[i]! * factor(kind[i]!)
  }
  return totals
})

const summing =
  (more: (model: WorldModel) => Partial<WorldModel> = () => ({})) =>
  (setting: Setting, entrant: Entrant): Program => {
    const model = modelOf(setting, sums)
    return {
      ...entry('sum', setting, worldOf(entrant, { ...model, ...more(model) })),
      units: setting.members,
      timing: 'steady',
      expected: () => expectedSum(setting),
    }
  }

const common = { group: 'synthetic', unit: 'member', baseline: 'switch' } as const

const sum: WorkloadDefinition = {
  ...common,
  id: 'packed-sum',
  title: 'Packed: a sum',
  description:
    'A sum over a packed collection, beside a grouped one and the switch loop. ' +
    "miniplex loops over a query's array for each kind, and koota uses useStores on a query for each kind.",
  program: summing(),
}

const update: WorkloadDefinition = {
  ...common,
  id: 'packed-update',
  title: 'Packed: an update',
  description: "The same contenders, where each handler adds a multiple of a member's y to its x.",
  program: (setting, entrant) => ({
    ...entry('update', { setting, step: totalsOf(setting).step }, worldOf(entrant, modelOf(setting, updates))),
    units: setting.members,
    timing: 'steady',
    expected: () => totalsOf(setting).start,
  }),
}

const columns: WorkloadDefinition = {
  ...common,
  id: 'packed-columns',
  title: 'Packed: a loop over columns',
  description: 'The sum as a hand-written loop for each kind, over what columns gives and over bare typed arrays.',
  baseline: 'typed-arrays',
  program: summing(() => ({ byColumns: true })),
}

const variantOf = (id: string, title: string, fields: string): WorkloadDefinition => ({
  ...sum,
  id: `packed-${id}`,
  title: `Packed: ${title}`,
  description: `The sum over kinds of ${fields}, where a handler reads two numbers.`,
})
const wide8 = variantOf('wide-8', 'kinds of 8 fields', '8 numbers')
const wide20 = variantOf('wide-20', 'kinds of 20 fields', '20 numbers')
const strings = variantOf('strings', 'kinds with strings', 'two numbers and two strings')

const helperOf = (job: Job) => (member: Argument) =>
  `const ${job.name}For${member.index} = (a) => ${job.body((name) => `a.${name}${member.index}`, member)}`

const handingOn: WorkloadDefinition = {
  ...common,
  id: 'packed-handing-on',
  title: 'Packed: handlers that hand their data on',
  description:
    'The sum where each handler passes its data to another function, so that a packed collection must make an object of each member.',
  program: summing(({ family, jobs }) => ({
    helpers: jobs.map((job) => eachKind(family, 'a', helperOf(job))).join('\n'),
    jobs: jobs.map((job) => ({ ...job, body: (_, { data, index }) => `${job.name}For${index}(${data})` })),
  })),
}

const building: WorkloadDefinition = {
  ...common,
  id: 'packed-building',
  title: 'Packed: building, and one sum',
  description: 'Making a collection from an array of values, then one sum. The switch only loops over the array.',
  program: (setting, entrant) => ({
    ...entry('buildAndSum', setting, worldOf(entrant, modelOf(setting, sums.slice(0, 1)))),
    units: setting.members,
    timing: 'amortised',
    expected: () => expectedSum(setting),
  }),
}

const packedChurn: WorkloadDefinition = { ...churn, id: 'packed-churn', title: 'Packed: churn' }

const quantity = (name: 'bytesPerMember' | 'growthUnderChurn', members: number) =>
  ({
    tier: 'check',
    contenders: [PACKED],
    entry: (entrant) =>
      memoryEntry(name, { ...USUAL, members }, subjectOf(entrant, sumModel(USUAL, 'grouped', ['op0']))),
  }) satisfies Partial<QuantityDefinition>

const WITH_SWITCH = ['switch', PACKED]
const WITH_GROUPED = [...WITH_SWITCH, 'union-dispatch']

/** Packed collections. */
export const packed: Suite = {
  workloads: [sum, update, columns, packedChurn, wide8, wide20, strings, handingOn, building],
  contenders: () => [
    handWritten('typed-arrays', 'hand-written loops over typed arrays'),
    peer('miniplex'),
    { ...peer('koota'), generatesCode: true },
  ],
  cells: {
    check: () => cells([sum, update], WITH_SWITCH, { members: [100_000, MILLION] }),
    checkOnNode: () => [
      ...cells([sum, update], ['union-dispatch', 'miniplex', 'koota'], { members: [MILLION] }),
      ...cells([sum], [PACKED], { members: [10 * MILLION] }),
      ...cells([columns], ['typed-arrays', PACKED], { members: [MILLION] }),
      ...cells([packedChurn], WITH_SWITCH),
      ...cells([wide8], WITH_GROUPED, { variant: ['8-fields'] }),
      ...cells([wide20], WITH_GROUPED, { variant: ['20-fields'] }),
      ...cells([strings], WITH_GROUPED, { variant: ['strings'] }),
      ...cells([handingOn, building], WITH_GROUPED),
    ],
    full: () => cells([packedChurn], WITH_GROUPED, { members: [100_000, MILLION] }),
  },
  quantities: [
    {
      ...quantity('bytesPerMember', MILLION),
      id: 'packed-memory',
      title: 'A packed collection of 1,000,000 members, everything included',
      unit: 'bytes per member',
    },
    {
      ...quantity('growthUnderChurn', 100_000),
      id: 'packed-churn-growth',
      title: "A packed collection's memory after twenty times the turnover",
      unit: '× the early peak',
    },
  ],
}
