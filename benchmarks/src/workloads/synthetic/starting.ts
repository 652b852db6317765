import { lines } from '../../contenders/style.ts'
import { hold, sumPasses, wayFor } from '../sums.ts'
import { OPERATIONS_ALIVE, operationNames, preamble, type WorkloadDefinition } from '../workload.ts'
import { declareValues, expectedSum, sumModel, syntheticFamily } from './model.ts'

// Each of these happens once in a program's life, so each is timed once, in a process that has done nothing else.

export const define: WorkloadDefinition = {
  id: 'define',
  title: 'Defining',
  description: 'Defining one family and five operations in a fresh process. Hand-written code has no such step.',
  group: 'entering',
  unit: 'program',
  program(setting, entrant) {
    const family = syntheticFamily(setting.kinds)
    const { style } = entrant
    const probe = { ...setting, members: 100 }
    const source = `// ${entrant.label}
${style.imports}
${declareValues(entrant, family, probe, 'plain')}
function pass() {
${style.declare(sumModel(family))}
  return (data) => ${style.call('op0', style.from(family, 'data'))}
}
export default { pass, checksum: (run) => values.reduce((total, data) => total + run(data), 0) }
`
    return { source, units: 1, timing: 'once', expected: () => expectedSum(probe) }
  },
}

export const firstCall: WorkloadDefinition = {
  id: 'first-call',
  title: 'First call',
  description: 'The first call of each of five operations in a fresh process, with whatever it compiles.',
  group: 'entering',
  unit: 'operation',
  baseline: 'switch',
  program(setting, entrant) {
    const family = syntheticFamily(setting.kinds)
    const probe = { ...setting, members: 1 }
    const source = `${preamble(entrant, sumModel(family))}
${declareValues(entrant, family, probe)}
const pass = () => [
${lines(operationNames, (name) => `  ${entrant.style.call(name, 'values[0]')},`)}
]
export default { pass, checksum: (results) => results[0] }
`
    return { source, units: OPERATIONS_ALIVE, timing: 'once', expected: () => expectedSum(probe) }
  },
}

export const firstGrouping: WorkloadDefinition = {
  id: 'first-grouping',
  title: 'First grouped pass',
  description:
    "Collecting the values, grouping them and the first pass, in a fresh process, against the switch's first loop.",
  group: 'entering',
  unit: 'member',
  baseline: 'switch',
  program(setting, entrant) {
    const family = syntheticFamily(setting.kinds)
    const way = wayFor(entrant, 'grouped')
    const source = `${preamble(entrant, sumModel(family))}
${declareValues(entrant, family, setting)}
${sumPasses(entrant, way, ['op0'])}
export default { pass: () => op0Pass(${hold(way, family, 'values')}) }
`
    return { source, units: setting.members, timing: 'once', expected: () => expectedSum(setting) }
  },
}
