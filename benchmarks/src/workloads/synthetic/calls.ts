import type { Entrant } from '../../contenders/entrant.ts'
import { subjectOf, type Way } from '../../contenders/subject.ts'
import { programsIn, type Program, type Setting, type WorkloadDefinition } from '../workload.ts'
import type * as programs from './dispatch.program.ts'
import { expectedSum, shrinkIfSlow, sumModel } from './model.ts'
import type * as uncopied from './uncopied.program.ts'

const uncopiedEntry = programsIn<typeof uncopied>('synthetic/uncopied')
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

export const groupedUncopied: WorkloadDefinition = {
  ...synthetic,
  id: 'grouped-uncopied',
  title: 'Grouped pass, with no copy of the loop',
  description: 'The same sum late in a large program, whose other busy operations have used up every copy of the loop.',
  unit: 'member',
  program(setting, entrant) {
    const timed = grouped.program(setting, entrant)
    if (entrant.holds !== 'collection') return timed
    const { label, declarations } = subjectOf(entrant, sumModel(setting, 'grouped'))
    const expression = '{ library: { collection, family, kind, operation }, define }'
    return { ...timed, ...uncopiedEntry('sumWithNoCopy', setting, { label, declarations, expression }) }
  },
}
