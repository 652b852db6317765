import { SUM_OF_NEIGHBOURS } from '../../contenders/loops.ts'
import type { Argument } from '../../contenders/style.ts'
import { subjectOf } from '../../contenders/subject.ts'
import { memoize, operationNames, programsIn, type Setting, type WorkloadDefinition } from '../workload.ts'
import type * as programs from './dispatch.program.ts'
import { draw } from './draws.ts'
import { factor, population, shrinkIfSlow, x, y } from './model.ts'

const entry = programsIn<typeof programs>('synthetic/dispatch')

/** A table of pairs has so many handlers that the compiler is at work on it long after the times look steady. */
const warmUpFor = (cases: number) => (cases >= 256 ? 250 : undefined)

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
    const { family, fields } = population(setting)
    const operations = operationNames().map((name, operation) => ({
      name,
      family,
      second: family,
      body: (a: Argument, b: Argument) => `${x(a)} * ${factor(b.index, operation)} + ${y(b)} * ${factor(a.index)}`,
    }))
    const input = { setting, few: entrant.slowFrom ? 500 : 5000 }
    return {
      ...entry('sum', input, subjectOf(entrant, { family, fields, operations, loop: SUM_OF_NEIGHBOURS })),
      units: setting.members - 1,
      timing: 'steady',
      warmUpMs: warmUpFor(setting.kinds ** 2),
      expected: () => expectedNeighbours(setting),
      timedMembers: setting.members,
    }
  },
}
