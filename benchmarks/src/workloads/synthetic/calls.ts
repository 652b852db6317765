import type { Entrant } from '../../contenders/index.ts'
import { eachKind, type Argument } from '../../contenders/style.ts'
import { holdAllAndFew, sumPasses, wayFor, type Way } from '../sums.ts'
import {
  exportPasses,
  preamble,
  shrinkIfSlow,
  type Program,
  type Setting,
  type WorkloadDefinition,
} from '../workload.ts'
import { declareByKind, declareValues, expectedSum, factor, sumModel, syntheticFamily, x, y } from './model.ts'

/** A slow peer is timed on this many members. */
export const SLOW_MEMBERS = 5000

function limitSource(entrant: Entrant, setting: Setting): string {
  const family = syntheticFamily(setting.kinds)
  const loop = (a: Argument) => `
function sum${a.index}(members) {
  let total = 0
  for (let i = 0; i < members.length; i++) {
    const a = members[i]
    total += ${x(a)} * ${factor(a.index)} + ${y(a)}
  }
  return total
}`
  return `// ${entrant.label}
${declareByKind(entrant, family, setting)}
${eachKind(family, 'a', loop)}
export default { pass: () => ${family.kinds.map((_, index) => `sum${index}(byKind[${index}])`).join(' + ')} }
`
}

function sumSource(entrant: Entrant, setting: Setting, way: Way): string {
  const family = syntheticFamily(setting.kinds)
  return [
    preamble(entrant, sumModel(family)),
    declareValues(entrant, family, setting),
    holdAllAndFew(way, family, entrant.slowFrom ? 500 : undefined),
    sumPasses(entrant, way),
    exportPasses(),
  ].join('\n')
}

const sumProgram =
  (way: Way) =>
  (asked: Setting, entrant: Entrant): Program => {
    const setting = shrinkIfSlow(asked, entrant, asked.kinds, SLOW_MEMBERS)
    return {
      source:
        entrant.role === 'limit' ? limitSource(entrant, setting) : sumSource(entrant, setting, wayFor(entrant, way)),
      units: setting.members,
      timing: 'steady',
      expected: () => expectedSum(setting),
      timedMembers: setting.members,
    }
  }

export const call: WorkloadDefinition = {
  id: 'call',
  title: 'One call',
  description: "An operation of one argument, called from the program's own loop over an array.",
  group: 'synthetic',
  unit: 'call',
  baseline: 'switch',
  program: sumProgram('loop'),
}

export const pass: WorkloadDefinition = {
  id: 'pass',
  title: 'Ordered pass',
  description: "A collection's sum in insertion order. Hand-written code and peers loop over an array.",
  group: 'synthetic',
  unit: 'member',
  baseline: 'switch',
  program: sumProgram('ordered'),
}

export const grouped: WorkloadDefinition = {
  id: 'grouped',
  title: 'Grouped pass',
  description: 'The same sum over a grouped view, kind by kind. The switch loops over an array in insertion order.',
  group: 'synthetic',
  unit: 'member',
  baseline: 'switch',
  program: sumProgram('grouped'),
}

export const openFamily: WorkloadDefinition = {
  id: 'open-family',
  title: 'Open family, never extended',
  description: 'One call on a family declared open, beside the same call on a closed one.',
  group: 'synthetic',
  unit: 'call',
  baseline: 'switch',
  program: sumProgram('loop'),
}
