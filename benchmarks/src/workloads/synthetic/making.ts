import type { Entrant } from '../../contenders/index.ts'
import { hold, sumPasses, wayFor } from '../sums.ts'
import { preamble, type Program, type Setting, type WorkloadDefinition } from '../workload.ts'
import { declareMakers, declareValues, expectedSum, sumModel, syntheticFamily } from './model.ts'

/**
 * The newest values stay alive, so that no engine can skip making them. With a thousand kept, a literal took several
 * times as long in some processes and not in others, which would flatter the packages.
 */
const KEPT = 64

/** A loop that evaluates `create` for each member `i`, after the declarations in `inputs`. */
function creatingProgram(setting: Setting, entrant: Entrant, inputs: string, create: string): Program {
  const kept = Math.min(KEPT, setting.members)
  const source = `${preamble(entrant, sumModel(syntheticFamily(setting.kinds)))}
${inputs}
${sumPasses(entrant, 'loop', ['op0'])}
function pass() {
  const { kind, x, y } = draws
  const kept = new Array(${kept}).fill(null)
  for (let i = 0; i < kind.length; i++) kept[i % ${kept}] = ${create}
  return kept
}
export default { pass, checksum: op0Pass }
`
  return {
    source,
    units: setting.members,
    timing: 'steady',
    expected: () => expectedSum(setting, setting.members - kept),
  }
}

export const make: WorkloadDefinition = {
  id: 'make',
  title: 'Making a value',
  description: 'make with two fields, against a literal or new. Every contender also pays for choosing the kind.',
  group: 'synthetic',
  unit: 'value',
  baseline: 'switch',
  program(setting, entrant) {
    const makers = declareMakers(entrant, syntheticFamily(setting.kinds), setting, 'make')
    return creatingProgram(setting, entrant, makers, 'makers[kind[i]](x[i], y[i])')
  },
}

export const from: WorkloadDefinition = {
  id: 'from',
  title: 'Converting plain data',
  description: 'from on plain tagged objects. A switch needs no conversion, so there is no baseline.',
  group: 'entering',
  unit: 'value',
  program(setting, entrant) {
    const family = syntheticFamily(setting.kinds)
    const plain = declareValues(entrant, family, setting, 'plain')
    return creatingProgram(setting, entrant, plain, entrant.style.from(family, 'values[i]'))
  },
}

export const build: WorkloadDefinition = {
  id: 'build',
  title: 'Building a collection',
  description: 'Making every member and adding it to a new collection, against pushing it onto an array.',
  group: 'synthetic',
  unit: 'member',
  baseline: 'switch',
  program(setting, entrant) {
    const family = syntheticFamily(setting.kinds)
    const way = wayFor(entrant, 'ordered')
    const source = `${preamble(entrant, sumModel(family))}
${declareMakers(entrant, family, setting, 'make')}
${sumPasses(entrant, way, ['op0'])}
function pass() {
  const { kind, x, y } = draws
  const members = ${hold(way, family, '[]')}
  for (let i = 0; i < kind.length; i++) members.${way === 'loop' ? 'push' : 'add'}(makers[kind[i]](x[i], y[i]))
  return members
}
export default { pass, checksum: op0Pass }
`
    return { source, units: setting.members, timing: 'amortised', expected: () => expectedSum(setting) }
  },
}
