// Each of these happens once in a program's life, so each is timed once, in a process that has done nothing else.
import type { Entrant } from '../../contenders/entrant.ts'
import { subjectOf, type Way } from '../../contenders/subject.ts'
import { OPERATIONS_ALIVE, programsIn, type Program, type Setting, type WorkloadDefinition } from '../workload.ts'
import { expectedSum, sumModel } from './model.ts'
import type * as programs from './starting.program.ts'

const entry = programsIn<typeof programs>('synthetic/starting')

function startingProgram(
  name: keyof typeof programs,
  setting: Setting,
  entrant: Entrant,
  { way, units = setting.members }: { way?: Way; units?: number } = {},
): Program {
  const code = subjectOf<number>(entrant, sumModel(setting, way))
  return { ...entry(name, setting, code), units, timing: 'once', expected: () => expectedSum(setting) }
}

export const define: WorkloadDefinition = {
  id: 'define',
  title: 'Defining',
  description: 'Defining one family and five operations in a fresh process. Hand-written code has no such step.',
  group: 'entering',
  unit: 'program',
  program: (setting, entrant) => startingProgram('defining', { ...setting, members: 100 }, entrant, { units: 1 }),
}

export const firstCall: WorkloadDefinition = {
  id: 'first-call',
  title: 'First call',
  description: 'The first call of each of five operations in a fresh process, with whatever it compiles.',
  group: 'entering',
  unit: 'operation',
  baseline: 'switch',
  program: (setting, entrant) =>
    startingProgram('firstCall', { ...setting, members: 1 }, entrant, { units: OPERATIONS_ALIVE }),
}

export const convert: WorkloadDefinition = {
  id: 'convert',
  title: 'Converting plain data',
  description: 'Turning plain tagged objects into values, once, in a fresh process. A switch needs no conversion.',
  group: 'entering',
  unit: 'member',
  program: (setting, entrant) => startingProgram('convert', setting, entrant),
}

export const collect: WorkloadDefinition = {
  id: 'collect',
  title: 'Collecting',
  description: 'Putting ready values in a collection, once, in a fresh process.',
  group: 'entering',
  unit: 'member',
  program: (setting, entrant) => startingProgram('collect', setting, entrant, { way: 'ordered' }),
}

export const firstGrouping: WorkloadDefinition = {
  id: 'first-grouping',
  title: 'First grouped pass',
  description:
    "Collecting the values, grouping or packing them, and the first pass, in a fresh process, against the switch's " +
    'first loop.',
  group: 'entering',
  unit: 'member',
  baseline: 'switch',
  program: (setting, entrant) => startingProgram('firstPass', setting, entrant, { way: 'grouped' }),
}
