import { stepsFrom } from '../../contenders/loops.ts'
import type { Argument, Style } from '../../contenders/style.ts'
import { subjectOf } from '../../contenders/subject.ts'
import { memoize, operationNames, programsIn, type Setting, type WorkloadDefinition } from '../workload.ts'
import type * as programs from './dispatch.program.ts'
import { draw, fractionsOf } from './draws.ts'
import { population, syntheticFamily, x, y } from './model.ts'
import { warmUpFor } from './pairs.ts'

const entry = programsIn<typeof programs>('synthetic/dispatch')

const EVENT_KINDS = 4
/** Keeps a state's two fields apart in the checksum. */
const WEIGHT = 2 ** 24

const nextState = (state: number, event: number, states: number, operation = 0) =>
  (state * 5 + event * 3 + operation + 1) % states

const expectedEnd = memoize((events: Setting, states: number) => {
  const draws = draw(events)
  let [state, balance, trail] = [0, fractionsOf(events).y, fractionsOf(events).y]
  for (let i = 0; i < events.members; i++) {
    balance = draws.x[i]! - balance
    trail += state
    state = nextState(state, draws.kind[i]!, states)
  }
  return balance * WEIGHT + trail
})

export const stateMachine: WorkloadDefinition = {
  id: 'state-machine',
  title: 'State machine',
  description: 'Each of a stream of events, of four kinds, is dispatched with the current state and makes the next.',
  group: 'synthetic',
  unit: 'transition',
  baseline: 'switch',
  program(setting, entrant) {
    const states = syntheticFamily(setting.kinds, 'State')
    const stream = { ...setting, kinds: EVENT_KINDS }
    const events = population(stream, 'Signal')
    const transitions = operationNames().map((name, operation) => ({
      name,
      family: states,
      second: events.family,
      body: (a: Argument, b: Argument, style: Style) =>
        style.make(states, states.kinds[nextState(a.index, b.index, setting.kinds, operation)]!, [
          `${x(b)} - ${x(a)}`,
          `${y(a)} + ${a.index}`,
        ]),
    }))
    const read = { name: 'read', family: states, body: (a: Argument) => `${x(a)} * ${WEIGHT} + ${y(a)}` }
    const start = String(fractionsOf(setting).y)
    const loop = stepsFrom((style) => style.make(states, states.kinds[0]!, [start, start]))
    return {
      ...entry('stateMachine', stream, subjectOf(entrant, { ...events, operations: [...transitions, read], loop })),
      units: setting.members,
      timing: 'steady',
      warmUpMs: warmUpFor(setting.kinds * EVENT_KINDS),
      expected: () => expectedEnd(stream, setting.kinds),
    }
  },
}
