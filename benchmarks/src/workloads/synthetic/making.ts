import type { Entrant } from '../../contenders/entrant.ts'
import { subjectOf, type Way } from '../../contenders/subject.ts'
import { programsIn, type Program, type Setting, type WorkloadDefinition } from '../workload.ts'
import type * as programs from './making.program.ts'
import { expectedSum, sumModel } from './model.ts'

const entry = programsIn<typeof programs>('synthetic/making')

const makingProgram =
  (name: keyof typeof programs, way: Way) =>
  (setting: Setting, entrant: Entrant): Program => ({
    ...entry(name, setting, subjectOf(entrant, sumModel(setting, way))),
    units: setting.members,
    timing: 'amortised',
    expected: () => expectedSum(setting),
  })

export const make: WorkloadDefinition = {
  id: 'make',
  title: 'Making a value',
  description:
    'make with two fields, against a literal or new. The values live long enough to be promoted, and every ' +
    'contender also pays for choosing the kind.',
  group: 'synthetic',
  unit: 'value',
  baseline: 'switch',
  program: makingProgram('make', 'loop'),
}

export const from: WorkloadDefinition = {
  id: 'from',
  title: 'Converting plain data, once warm',
  description:
    'from on plain tagged objects, for values that live long enough to be promoted. A switch needs no conversion, ' +
    'so there is no baseline.',
  group: 'entering',
  unit: 'value',
  program: makingProgram('from', 'loop'),
}

export const build: WorkloadDefinition = {
  id: 'build',
  title: 'Building a collection',
  description: 'Making every member and adding it to a new collection, against pushing it onto an array.',
  group: 'synthetic',
  unit: 'member',
  baseline: 'switch',
  program: makingProgram('build', 'ordered'),
}
