import { lines, type Argument, type Model, type Style } from '../../contenders/style.ts'
import { holdAllAndFew } from '../sums.ts'
import { exportPasses, memoize, operationNames, preamble, type Setting, type WorkloadDefinition } from '../workload.ts'
import { draw } from './draws.ts'
import { declareValues, syntheticFamily, x, y } from './model.ts'

const EVENT_KINDS = 4
const MASK = 0xffff

const nextState = (state: number, event: number, states: number, operation = 0) =>
  (state * 5 + event * 3 + operation + 1) % states

const expectedEnd = memoize((events: Setting, states: number) => {
  const draws = draw(events)
  let [state, count, trail] = [0, 0, 0]
  for (let i = 0; i < events.members; i++) {
    count = (count + draws.x[i]!) & MASK
    trail = (trail + state) & MASK
    state = nextState(state, draws.kind[i]!, states)
  }
  return count * (MASK + 1) + trail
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
    const events = syntheticFamily(EVENT_KINDS, 'Signal')
    const stream = { ...setting, kinds: EVENT_KINDS }
    const transitions = operationNames.map((name, operation) => ({
      name,
      family: states,
      second: events,
      body: (a: Argument, b: Argument, style: Style) =>
        style.make(states, states.kinds[nextState(a.index, b.index, setting.kinds, operation)]!, [
          `(${x(a)} + ${x(b)}) & ${MASK}`,
          `(${y(a)} + ${a.index}) & ${MASK}`,
        ]),
    }))
    const read = { name: 'read', family: states, body: (a: Argument) => `${x(a)} * ${MASK + 1} + ${y(a)}` }
    const model: Model = { families: [states, events], operations: [...transitions, read] }
    const loop = (name: string) => `
function ${name}Pass(events) {
  let state = ${entrant.style.make(states, states.kinds[0]!, ['0', '0'])}
  for (let i = 0; i < events.length; i++) state = ${entrant.style.call(name, 'state', 'events[i]')}
  return state
}`
    const source = [
      preamble(entrant, model),
      declareValues(entrant, events, stream, 'make'),
      holdAllAndFew('loop', events, 5000),
      lines(operationNames, loop),
      exportPasses(`checksum: (state) => ${entrant.style.call('read', 'state')},`),
    ].join('\n')
    return { source, units: setting.members, timing: 'steady', expected: () => expectedEnd(stream, setting.kinds) }
  },
}
