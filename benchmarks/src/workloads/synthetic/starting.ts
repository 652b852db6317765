// Each of these happens once in a program's life, so each is timed once, in a process that has done nothing else.
import type { Entrant } from '../../contenders/entrant.ts'
import { subjectOf, type Way } from '../../contenders/subject.ts'
import { OPERATIONS_ALIVE, programsIn, type Program, type Setting, type WorkloadDefinition } from '../workload.ts'
import { expectedSum, sumModel } from './model.ts'
import type * as programs from './starting.program.ts'

const entry = programsIn<typeof programs>('synthetic/starting')

const once = (setting: Setting, units = setting.members) =>
  ({ units, timing: 'once', expected: () => expectedSum(setting) }) as const

function startingProgram(
  name: Exclude<keyof typeof programs, 'firstPasses'>,
  setting: Setting,
  entrant: Entrant,
  { way, units }: { way?: Way; units?: number } = {},
): Program {
  return { ...entry(name, setting, subjectOf(entrant, sumModel(setting, way))), ...once(setting, units) }
}

const firstPassesProgram =
  (count: number) =>
  (setting: Setting, entrant: Entrant): Program => ({
    ...entry('firstPasses', { setting, count }, subjectOf(entrant, sumModel(setting, 'grouped'))),
    ...once(setting),
  })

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
  program: firstPassesProgram(1),
}

export const firstPasses: WorkloadDefinition = {
  id: 'first-passes',
  title: 'First eight grouped passes',
  description: "The same with eight passes, during which the engine warms up, against the switch's first eight loops.",
  group: 'entering',
  unit: 'member',
  baseline: 'switch',
  program: firstPassesProgram(8),
}
