import type { Entrant } from '../../contenders/entrant.ts'
import { subjectOf, type Way } from '../../contenders/subject.ts'
import { operationNames, programsIn, type Program, type Setting, type WorkloadDefinition } from '../workload.ts'
import type * as programs from './dispatch.program.ts'
import { expectedSum, shrinkIfSlow, sumModel } from './model.ts'

const entry = programsIn<typeof programs>('synthetic/dispatch')

const sumProgram =
  (way: Way) =>
  (asked: Setting, entrant: Entrant): Program => {
    const setting = shrinkIfSlow(asked, entrant, asked.kinds)
    return {
      ...entry('sum', { setting, few: entrant.slowFrom && 500 }, subjectOf(entrant, sumModel(setting, way))),
      units: setting.members,
      timing: 'steady',
      expected: () => expectedSum(setting),
      timedMembers: setting.members,
    }
  }

const synthetic = { group: 'synthetic', baseline: 'switch' } as const

export const call: WorkloadDefinition = {
  ...synthetic,
  id: 'call',
  title: 'One call',
  description: "An operation of one argument, called from the program's own loop over an array.",
  unit: 'call',
  program: sumProgram('loop'),
}

export const pass: WorkloadDefinition = {
  ...synthetic,
  id: 'pass',
  title: 'Ordered pass',
  description: "A collection's sum in insertion order. Hand-written code and peers loop over an array.",
  unit: 'member',
  program: sumProgram('ordered'),
}

export const grouped: WorkloadDefinition = {
  ...synthetic,
  id: 'grouped',
  title: 'Grouped pass',
  description: 'The same sum over a grouped view, kind by kind. The switch loops over an array in insertion order.',
  unit: 'member',
  program: sumProgram('grouped'),
}

export const openFamily: WorkloadDefinition = {
  ...synthetic,
  id: 'open-family',
  title: 'Open family, never extended',
  description: 'One call on a family declared open, beside the same call on a closed one.',
  unit: 'call',
  program: sumProgram('loop'),
}

const MANY_OPERATIONS = operationNames(40)
/** Thousands of handlers each turn hot only after thousands of calls. */
const MANY_WARM_UP_MS = 1000

const manyProgram =
  (way: Way) =>
  (setting: Setting, entrant: Entrant): Program => ({
    ...entry('sumEveryOperation', setting, subjectOf(entrant, sumModel(setting, way, MANY_OPERATIONS))),
    units: setting.members * MANY_OPERATIONS.length,
    timing: 'amortised',
    warmUpMs: MANY_WARM_UP_MS,
    expected: () => MANY_OPERATIONS.reduce((total, _, operation) => total + expectedSum(setting, operation), 0),
  })

export const manyCalls: WorkloadDefinition = {
  ...synthetic,
  id: 'many-calls',
  title: 'Forty operations, calls',
  description: "Forty operations, all hot, each called from the program's own loop.",
  unit: 'call',
  program: manyProgram('loop'),
}

export const manyGrouped: WorkloadDefinition = {
  ...synthetic,
  id: 'many-grouped',
  title: 'Forty operations, grouped passes',
  description: 'Forty operations, all hot, each summed over a grouped view.',
  unit: 'member',
  program: manyProgram('grouped'),
}
