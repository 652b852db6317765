import type { Entrant } from '../../contenders/entrant.ts'
import { FIND_PAIRS, pairCount, SUM_OF_NEIGHBOURS } from '../../contenders/loops.ts'
import type { Argument } from '../../contenders/style.ts'
import { subjectOf, type SubjectModel, type Way } from '../../contenders/subject.ts'
import {
  memoize,
  operationNames,
  programsIn,
  type Program,
  type Setting,
  type WorkloadDefinition,
} from '../workload.ts'
import type * as programs from './dispatch.program.ts'
import { draw, fractionsOf } from './draws.ts'
import { factor, population, shrinkIfSlow, x, y } from './model.ts'

const entry = programsIn<typeof programs>('synthetic/dispatch')

/** A slow peer is timed on the pairs of this many members. */
const SLOW_PAIR_MEMBERS = 100

function pairModel(setting: Setting, body: (a: Argument, b: Argument, operation: number) => string): SubjectModel {
  const { family, fields } = population(setting)
  const operations = operationNames().map((name, operation) => ({
    name,
    family,
    second: family,
    body: (a: Argument, b: Argument) => body(a, b, operation),
  }))
  return { family, fields, operations }
}

/** A table of pairs has so many handlers that the compiler is at work on it long after the times look steady. */
export const warmUpFor = (cases: number) => (cases >= 256 ? 250 : undefined)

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
    const setting = shrinkIfSlow(asked, entrant, asked.kinds ** 2)
    const model = pairModel(
      setting,
      (a, b, operation) => `${x(a)} * ${factor(b.index, operation)} + ${y(b)} * ${factor(a.index)}`,
    )
    const input = { setting, few: entrant.slowFrom ? 500 : 5000 }
    return {
      ...entry('sum', input, subjectOf(entrant, { ...model, loop: SUM_OF_NEIGHBOURS })),
      units: setting.members - 1,
      timing: 'steady',
      warmUpMs: warmUpFor(setting.kinds ** 2),
      expected: () => expectedNeighbours(setting),
      timedMembers: setting.members,
    }
  },
}

/** What two members' `x` add up to when they hit, as one pair in 200 does. A grouped view may meet them either way round. */
const goal = (setting: Setting, a: number, b: number, operation = 0) =>
  20 + ((a * b + a + b + operation) % 60) + 2 * fractionsOf(setting).x

const expectedHits = memoize((setting: Setting) => {
  const draws = draw(setting)
  let count = 0
  for (let i = 0; i < setting.members; i++) {
    for (let j = i + 1; j < setting.members; j++) {
      if (draws.x[i]! + draws.x[j]! === goal(setting, draws.kind[i]!, draws.kind[j]!)) count++
    }
  }
  return count
})

const findProgram =
  (way: Way) =>
  (asked: Setting, entrant: Entrant): Program => {
    const setting = shrinkIfSlow(asked, entrant, asked.kinds ** 2, SLOW_PAIR_MEMBERS)
    const model = pairModel(
      setting,
      (a, b, operation) => `${x(a)} + ${x(b)} === ${goal(setting, a.index, b.index, operation)}`,
    )
    const input = { setting, few: entrant.slowFrom ? 30 : 100 }
    return {
      ...entry('findPairs', input, subjectOf(entrant, { ...model, loop: FIND_PAIRS, way })),
      units: pairCount(setting.members),
      timing: 'steady',
      warmUpMs: warmUpFor(setting.kinds ** 2),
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
