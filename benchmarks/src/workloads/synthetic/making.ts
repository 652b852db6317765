import { subjectOf } from '../../contenders/subject.ts'
import { programsIn, type WorkloadDefinition } from '../workload.ts'
import type * as programs from './making.program.ts'
import { expectedSum, sumModel } from './model.ts'

const entry = programsIn<typeof programs>('synthetic/making')

export const make: WorkloadDefinition = {
  id: 'make',
  title: 'Making a value',
  description:
    'make with two fields, against a literal or new. The values live long enough to be promoted, and every ' +
    'contender also pays for choosing the kind.',
  group: 'synthetic',
  unit: 'value',
  baseline: 'switch',
  program: (setting, entrant) => ({
    ...entry('make', setting, subjectOf(entrant, sumModel(setting))),
    units: setting.members,
    timing: 'amortised',
    expected: () => expectedSum(setting),
  }),
}
