import type { Entrant } from '../../contenders/entrant.ts'
import { subjectOf } from '../../contenders/subject.ts'
import { programsIn, type Program, type Setting, type WorkloadDefinition } from '../workload.ts'
import type * as programs from './editing.program.ts'
import { expectedSum, population, sumModel } from './model.ts'

const entry = programsIn<typeof programs>('synthetic/editing')

/**
 * One pass replaces every member. So the first, which is not timed, leaves no member where it was first allocated, and
 * each later one is charged for the tidying and garbage collection that come only now and then.
 */
const STEPS_PER_PASS = 100

export const churn: WorkloadDefinition = {
  id: 'churn',
  title: 'Churn',
  description:
    '1% of the members, picked at random, are deleted and as many added; then a grouped pass. ' +
    'The switch overwrites them in its array, then loops.',
  group: 'synthetic',
  unit: 'member',
  baseline: 'switch',
  program: (setting, entrant) => ({
    ...entry('churn', { setting, steps: STEPS_PER_PASS }, subjectOf(entrant, sumModel(setting, 'grouped'))),
    units: setting.members * STEPS_PER_PASS,
    timing: 'amortised',
    expected: () => expectedSum(setting),
  }),
}

const growthProgram =
  (name: 'add' | 'get' | 'remove') =>
  (setting: Setting, entrant: Entrant): Program => ({
    ...entry(name, setting, subjectOf(entrant, { ...population(setting), operations: [] })),
    units: setting.members,
    timing: name === 'get' ? 'steady' : 'amortised',
    expected: () => setting.members,
  })

const growth = { group: 'growth', unit: 'call', baseline: 'map' } as const

export const add: WorkloadDefinition = {
  ...growth,
  id: 'add',
  title: 'add',
  description: 'Adding ready values to a new collection, against a Map keyed by a counter.',
  program: growthProgram('add'),
}

export const get: WorkloadDefinition = {
  ...growth,
  id: 'get',
  title: 'get',
  description:
    'Getting every member by its id: in sequence (sorted), or at random (shuffled), which adds the cache misses.',
  program: growthProgram('get'),
}

export const remove: WorkloadDefinition = {
  ...growth,
  id: 'delete',
  title: 'delete',
  description: 'Deleting every member by its id, in sequence.',
  program: growthProgram('remove'),
}
