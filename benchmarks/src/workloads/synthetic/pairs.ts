import type { Entrant } from '../../contenders/index.ts'
import { eachKind, lines, type Argument, type FamilyModel, type Model } from '../../contenders/style.ts'
import { holdAllAndFew, pairCount, pairPasses, wayFor, type Way } from '../sums.ts'
import {
  exportPasses,
  memoize,
  operationNames,
  preamble,
  shrinkIfSlow,
  type Program,
  type Setting,
  type WorkloadDefinition,
} from '../workload.ts'
import { SLOW_MEMBERS } from './calls.ts'
import { draw } from './draws.ts'
import { declareByKind, declareValues, factor, syntheticFamily, x, y } from './model.ts'

/** A slow peer is timed on the pairs of this many members. */
const SLOW_PAIR_MEMBERS = 100

function pairModel(family: FamilyModel, body: (a: Argument, b: Argument, operation: number) => string): Model {
  return {
    families: [family],
    operations: operationNames.map((name, operation) => ({
      name,
      family,
      second: family,
      body: (a: Argument, b: Argument) => body(a, b, operation),
    })),
  }
}

const expectedNeighbours = memoize((setting: Setting) => {
  const draws = draw(setting)
  let total = 0
  for (let i = 1; i < setting.members; i++) {
    total += draws.x[i - 1]! * factor(draws.kind[i]!) + draws.y[i]! * factor(draws.kind[i - 1]!)
  }
  return total
})

export const pairCall: WorkloadDefinition = {
  id: 'pair-call',
  title: 'Two-argument call',
  description: 'An operation with a case for every pair of kinds, called on each member and the next.',
  group: 'synthetic',
  unit: 'call',
  baseline: 'switch',
  program(asked, entrant) {
    const setting = shrinkIfSlow(asked, entrant, asked.kinds ** 2, SLOW_MEMBERS)
    const family = syntheticFamily(setting.kinds)
    const model = pairModel(
      family,
      (a, b, operation) => `${x(a)} * ${factor(b.index, operation)} + ${y(b)} * ${factor(a.index)}`,
    )
    const loop = (name: string) => `
function ${name}Pass(members) {
  let total = 0
  for (let i = 1; i < members.length; i++) total += ${entrant.style.call(name, 'members[i - 1]', 'members[i]')}
  return total
}`
    const source = [
      preamble(entrant, model),
      declareValues(entrant, family, setting),
      holdAllAndFew('loop', family, entrant.slowFrom ? 500 : 5000),
      lines(operationNames, loop),
      exportPasses(),
    ].join('\n')
    const expected = () => expectedNeighbours(setting)
    return { source, units: setting.members - 1, timing: 'steady', expected, timedMembers: setting.members }
  },
}

// Symmetric, since a grouped view may meet a pair either way round. About one pair in 200 hits.
const goal = (a: number, b: number, operation = 0) => 20 + ((a * b + a + b + operation) % 60)
const hits = (a: Argument, b: Argument, operation = 0) => `${x(a)} + ${x(b)} === ${goal(a.index, b.index, operation)}`

const expectedHits = memoize((setting: Setting) => {
  const draws = draw(setting)
  let count = 0
  for (let i = 0; i < setting.members; i++) {
    for (let j = i + 1; j < setting.members; j++) {
      if (draws.x[i]! + draws.x[j]! === goal(draws.kind[i]!, draws.kind[j]!)) count++
    }
  }
  return count
})

const COUNT_FOUND = 'checksum: (found) => found.length,'

function limitSource(entrant: Entrant, setting: Setting): string {
  const family = syntheticFamily(setting.kinds)
  const eachPair = (write: (a: Argument, b: Argument) => string) =>
    eachKind(family, 'a', (a) => eachKind(family, 'b', (b) => (b.index < a.index ? '' : write(a, b))))
  const loop = (a: Argument, b: Argument) => `
function find${a.index}With${b.index}(firsts, seconds, found) {
  for (let i = 0; i < firsts.length; i++) {
    const a = firsts[i]
    for (let j = ${a.index === b.index ? 'i + 1' : '0'}; j < seconds.length; j++) {
      const b = seconds[j]
      if (${hits(a, b)}) found.push([a, b])
    }
  }
}`
  return `// ${entrant.label}
${declareByKind(entrant, family, setting)}
${eachPair(loop)}
function pass() {
  const found = []
${eachPair((a, b) => `  find${a.index}With${b.index}(byKind[${a.index}], byKind[${b.index}], found)`)}
  return found
}
export default { pass, ${COUNT_FOUND} }
`
}

function findSource(entrant: Entrant, setting: Setting, way: Way): string {
  const family = syntheticFamily(setting.kinds)
  return [
    preamble(entrant, pairModel(family, hits)),
    declareValues(entrant, family, setting),
    holdAllAndFew(way, family, entrant.slowFrom ? 30 : 100),
    pairPasses(entrant, way),
    exportPasses(COUNT_FOUND),
  ].join('\n')
}

const findProgram =
  (way: Way) =>
  (asked: Setting, entrant: Entrant): Program => {
    const setting = shrinkIfSlow(asked, entrant, asked.kinds ** 2, SLOW_PAIR_MEMBERS)
    return {
      source:
        entrant.role === 'limit' ? limitSource(entrant, setting) : findSource(entrant, setting, wayFor(entrant, way)),
      units: pairCount(setting.members),
      timing: 'steady',
      expected: () => expectedHits(setting),
      timedMembers: setting.members,
    }
  }

export const pairPass: WorkloadDefinition = {
  id: 'pair-pass',
  title: 'All pairs, in order',
  description: 'findPairs over a collection in insertion order. Hand-written code and peers use two nested loops.',
  group: 'synthetic',
  unit: 'pair',
  baseline: 'switch',
  program: findProgram('ordered'),
}

export const groupedPairs: WorkloadDefinition = {
  id: 'grouped-pairs',
  title: 'All pairs, grouped',
  description: 'findPairs over a grouped view, one pair of kinds at a time, against the nested switch.',
  group: 'synthetic',
  unit: 'pair',
  baseline: 'switch',
  program: findProgram('grouped'),
}
